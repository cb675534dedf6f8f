import type { GatsbyConfig } from "gatsby";
import { MDX_FOLDER } from "./plugins/gatsby-plugin-docs-navigation/folders";
import type { DocsOptions } from "./plugins/gatsby-plugin-docs-navigation/options";

const docs: DocsOptions = {
  roots: ["content/docs", { path: "content/packages/*/docs", mount: "/packages/*/" }],
  settingsFolder: "content",
  orderPrefixes: ["__", "-", ".", "_", " "],
  components: "src/components.tsx",
  remarkPlugins: [],
  rehypePlugins: [],
  otherUrls: ["/app/"],
  strict: true,
  editUrl: "https://example.com/edit/",
  lastUpdated: true,
  search: true,
  language: "en",
  menus: { main: [{ identifier: "more", title: "More", weight: 2 }] },
  menuTies: "path",
  sourceNodeType: "MarkdownRemark",
  sourceDataPath: "frontmatter",
  sourceUrlPath: "fields.slug",
  menuLoader: undefined,
  menusLoader: undefined,
  pageContextProperty: "menus",
};

const config: GatsbyConfig = {
  siteMetadata: { title: "Release 1", siteUrl: "https://docs.example.com" },
  jsxRuntime: "automatic",
  plugins: [
    { resolve: "gatsby-plugin-docs-navigation", options: docs },
    { resolve: "gatsby-source-filesystem", options: { name: "mdx", path: MDX_FOLDER } },
    "gatsby-plugin-mdx",
  ],
};

export default config;
