import { docusaurus } from "./docusaurus";
import { markdown } from "./markdown";
import { mkdocs } from "./mkdocs";
import { vitepress } from "./vitepress";

export const GENERATORS = [docusaurus, mkdocs, vitepress, markdown];
