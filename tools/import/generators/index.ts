import { docsify } from "./docsify";
import { docusaurus } from "./docusaurus";
import { gitbook } from "./gitbook";
import { hugo } from "./hugo";
import { jekyll } from "./jekyll";
import { markdown } from "./markdown";
import { mdbook } from "./mdbook";
import { mintlify } from "./mintlify";
import { mkdocs } from "./mkdocs";
import { nextra } from "./nextra";
import { starlight } from "./starlight";
import { vitepress } from "./vitepress";

export const GENERATORS = [
  docusaurus,
  mkdocs,
  vitepress,
  starlight,
  gitbook,
  mdbook,
  hugo,
  jekyll,
  mintlify,
  nextra,
  docsify,
  markdown,
];
