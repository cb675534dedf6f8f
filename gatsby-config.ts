import type { GatsbyConfig } from "gatsby";
import { MDX_FOLDER } from "./plugins/gatsby-plugin-docs-navigation/folders";
import type { DocsOptions } from "./plugins/gatsby-plugin-docs-navigation/options";

const docs: DocsOptions = {
  roots: [
    { path: "content/docs", mount: "/" },
    { path: "content/packages/*/docs", mount: "/packages/*/" },
  ],
  components: "src/components/index.ts",
  language: "en",
  lastUpdated: true,
  tuneBuild: true,
  // editUrl: "https://github.com/OWNER/REPOSITORY/edit/main/",
};

const config: GatsbyConfig = {
  siteMetadata: {
    title: "Docs",
    description: "Guides and reference.",
    siteUrl: "https://docs.example.com",
    // A file in static/. It is the browser's icon too.
    logo: "/logo.svg",
    // Shown in the header, such as { title: "GitHub", url: "https://github.com/OWNER/REPOSITORY" }.
    links: [],
  },
  jsxRuntime: "automatic",
  plugins: [
    { resolve: "gatsby-plugin-docs-navigation", options: docs },
    // These two compile the .mdx pages that need JavaScript.
    { resolve: "gatsby-source-filesystem", options: { name: "mdx", path: MDX_FOLDER } },
    "gatsby-plugin-mdx",
  ],
};

export default config;
