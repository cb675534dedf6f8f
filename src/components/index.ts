// Every page can use these without an import. A lower-case name replaces that HTML element.
// The second names are those of Docusaurus and Starlight, whose imports of them are answered from here.
export { Link } from "gatsby-plugin-docs-navigation";
export { Badge } from "./badge";
export { BrowserOnly } from "./browser-only";
export { Callout, Callout as Admonition, Callout as Aside } from "./callout";
export { Card, Card as LinkCard, CardGrid, DocCardList } from "./cards";
export { CodeBlock, CodeBlock as Code, Pre as pre } from "./code";
export { Details } from "./details";
export { FileTree } from "./file-tree";
export { h2, h3, h4, h5, h6 } from "./headings";
export { Image, ThemedImage } from "./image";
export { LinkButton } from "./link-button";
export { Steps } from "./steps";
export { Table as table } from "./table";
export { TabItem, Tabs } from "./tabs";
