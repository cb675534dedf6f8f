import type { Categories } from "gatsby-plugin-docs-navigation";

export default {
  writing: { name: "Writing pages", collapsed: false },
  site: { name: "Running the site" },
  editions: { name: "Languages and versions" },
  blog: { name: "Blog", tree: true },
  "example-api": { tree: true },
  "navigation/sidebars": { badge: "Nested" },
} satisfies Categories;
