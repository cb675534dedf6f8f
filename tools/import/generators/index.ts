import { docusaurus } from "./docusaurus";
import { markdown } from "./markdown";
import { mkdocs } from "./mkdocs";

export const GENERATORS = [docusaurus, mkdocs, markdown];
