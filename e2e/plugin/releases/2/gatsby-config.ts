import { MDX_FOLDER } from "./plugins/gatsby-plugin-docs-navigation/folders";
import type { DocsOptions } from "./plugins/gatsby-plugin-docs-navigation/options";

const options: DocsOptions = {
  roots: [{ path: "content/docs", mount: "/" }],
  components: "src/components.tsx",
  language: "en",
  dollarMath: true,
  publishMarkdown: true,
  resizeImages: true,
  strict: true,
  tuneBuild: true,
};

export default {
  siteMetadata: { title: "Second", siteUrl: "https://second.example.com" },
  jsxRuntime: "automatic",
  plugins: [
    { resolve: "gatsby-plugin-docs-navigation", options },
    { resolve: "gatsby-source-filesystem", options: { name: "mdx", path: MDX_FOLDER } },
    "gatsby-plugin-mdx",
  ],
};
