import type { Categories } from "gatsby-plugin-docs-navigation";

export default {
  guides: { name: "Guides", id: 7, priority: 1, collapsed: false, badge: "New" },
  packages: { tree: true },
} satisfies Categories;
