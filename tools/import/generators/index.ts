import { docusaurus } from "./docusaurus";
import { markdown } from "./markdown";

export const GENERATORS = [docusaurus, markdown];
