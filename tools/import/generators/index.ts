import { docusaurus } from "./docusaurus";
import { gitbook } from "./gitbook";
import { hugo } from "./hugo";
import { jekyll } from "./jekyll";
import { markdown } from "./markdown";
import { mdbook } from "./mdbook";
import { mkdocs } from "./mkdocs";
import { starlight } from "./starlight";
import { vitepress } from "./vitepress";

export const GENERATORS = [docusaurus, mkdocs, vitepress, starlight, gitbook, mdbook, hugo, jekyll, markdown];
