import type { Menus } from "gatsby-plugin-docs-navigation";

export default {
  main: [{ identifier: "app", title: "App", url: "/app/", weight: 1, parent: "more", data: { icon: "star" } }],
  footer: [{ title: "Elsewhere", items: [{ title: "Example", url: "https://example.com/" }] }],
} satisfies Menus;
