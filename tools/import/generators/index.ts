import { docusaurus } from "./docusaurus";
import { markdown } from "./markdown";
import { mkdocs } from "./mkdocs";
import { starlight } from "./starlight";
import { vitepress } from "./vitepress";

export const GENERATORS = [docusaurus, mkdocs, vitepress, starlight, markdown];
