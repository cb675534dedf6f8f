// The fixture's pages for the tests of diagrams, math, includes, images and landing pages.
import { front } from "../support/fixture";
import { png } from "../support/png";

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;

/** Valid as both Markdown and MDX. */
const EVERYTHING = [
  "[[toc]]",
  "## Party :tada:",
  fence("mermaid", "flowchart LR\n  Start -->|go| Finish"),
  "Inline $`a^{2}`$.",
  `$$\n${"x + ".repeat(60)}y\n$$`,
  "<<< ./code.py#part{1}",
  "<!--@include: ./_part.md-->",
  fence(
    "js:line-numbers title=change.js",
    'const a = "old"; // [!code --]\nconst a = "new"; // [!code ++]\nuse(a); // [!code error]\nlast(); // [!code warning]',
  ),
  fence('diff lang="js" "kept"', "  kept();\n- gone();\n+ come();"),
  '<Code lang="js" code="const literal = 1;" />',
  ":::tip[Folds]{collapsible}\nInside\n:::",
  "::: tab One\nFirst\n:::\n::: tab Two\nSecond\n:::",
  "![Large](./large.png)",
  "![By day](./small.png#gh-light-mode-only) ![By night](./small.png#gh-dark-mode-only)",
  '<picture>\n<source media="(prefers-color-scheme: dark)" srcSet="./night.png" />\n<img alt="Picture" src="./small.png" />\n</picture>',
].join("\n\n");

const DIAGRAMS = [
  "sequenceDiagram\n  A->>B: Hello",
  "classDiagram\n  A <|-- B",
  "stateDiagram-v2\n  [*] --> A",
  "erDiagram\n  A ||--o{ B : has",
  'pie\n  "A": 1\n  "B": 2',
  "gitGraph\n  commit",
  "mindmap\n  root\n    leaf",
  "architecture-beta\n  service a(database)[A]",
  'flowchart LR\n  A["$$x^2$$"] --> B',
];

const twice = (code) => ["One", "Two"].map((tab) => `::: tab ${tab}\n${fence("mermaid", code)}\n:::`).join("\n");
const CHAIN = Array.from({ length: 15 }, (_, index) => `S${index}[Step ${index + 1}]`).join(" --> ");
const SUM = `${"x + ".repeat(20)}y`;

export const RICH = {
  "copies.md": [
    twice("flowchart LR\n  accTitle: Two steps\n  A --> B"),
    "Between",
    twice("sequenceDiagram\n  A->>B: Hello"),
    fence("mermaid", `flowchart LR\n  ${CHAIN}`),
    fence("mermaid", 'flowchart LR\n  L[Questions]\n  click L "/faq/"'),
  ].join("\n\n"),
  "narrow.md": [`${SUM} \\tag{7}`, "a = b \\tag{8}", `\\begin{align} a &= ${SUM} \\\\ b &= c \\end{align}`]
    .map((tex) => fence("math", tex))
    .join("\n\n"),
  "plain.md": front("title: Everything", EVERYTHING),
  "scripted.mdx": front("title: Everything", `export const unused = 1;\n\n${EVERYTHING}`),
  "diagrams.md":
    [...DIAGRAMS, "flowchart LR\n  A --> --> ["].map((code) => fence("mermaid", code)).join("\n\n") + "\n\nThe end.",
  "code.py": "# region part\ndef included(): pass\n# endregion\n",
  "_part.md": "## Included\n\nA capybara.",
  "large.png": png(3000, 1500),
  "small.png": png(40, 20),
  "night.png": png(20, 20),
  "landing.md": front(
    "layout: home\nhero: { name: Kiln, text: Warm builds, tagline: For all, image: { src: ./large.png, alt: A kiln }, actions: [{ text: Begin, link: ./plain }] }\nfeatures: [{ icon: 🔥, title: Fast, details: Very }]",
    "## Below",
  ),
};
