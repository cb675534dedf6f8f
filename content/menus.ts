import type { Menus } from "gatsby-plugin-docs-navigation";

export default {
  main: [{ identifier: "help", title: "Help", weight: 2 }],
  help: [{ identifier: "elsewhere", title: "Elsewhere", weight: 9 }],
  elsewhere: [
    { title: "Gatsby", url: "https://www.gatsbyjs.com/docs/" },
    { title: "MDX", url: "https://mdxjs.com/docs/" },
  ],
  footer: [
    { title: "Options", url: "/packages/plugin/options/", weight: 2 },
    { title: "llms.txt", url: "/llms.txt" },
  ],
} satisfies Menus;
