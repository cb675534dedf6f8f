import type { Editions } from "gatsby-plugin-docs-navigation";

export default {
  languages: ["en", { tag: "de", labels: { Guides: "Anleitungen" }, words: { Search: "Finden" } }],
  versions: ["2", { name: "1", roots: ["content/one"] }],
} satisfies Editions;
