// The fixture's pages for the tests of scrolling, of what a page shows, and of hosts.
import { front } from "../support/fixture";

export const filler = (count) => "A line of filler.\n\n".repeat(count);
export const LONG_WORD = "w".repeat(58);

const tabs = (second) =>
  `<Tabs groupId="os">\n<TabItem label="Linux">\n\nShort\n\n</TabItem>\n<TabItem label="Mac">\n\n${second}\n\n</TabItem>\n</Tabs>\n\n`;
const LINKS = ["#inner", "#in-a-tab", "#größe", "#old", "#top"]
  .map((hash) => `[to ${hash.slice(1)}](hidden${hash})`)
  .join(" ");

export const READING = {
  "start.md": `# Start\n\n${LINKS} [to throws](throws)\n\n## One\n\n${filler(60)}## Two\n\n${filler(30)}[onwards](hidden)\n\n${filler(60)}`,
  "hidden.md": `# Hidden\n\n[own inner](#inner) [own tab](#in-a-tab)\n\n${filler(60)}<details><summary>Outer</summary>\n\n:::details Middle\n## Inner\n\nA pangolin.\n\n${filler(30)}[leave](start)\n:::\n\n</details>\n\n${filler(30)}${tabs("## In a tab")}${filler(30)}## Größe\n\n${filler(30)}:::details Last\nAn axolotl. <a name="old"></a>\n:::\n\n${filler(60)}`,
  "tabs.md": `${tabs(filler(30))}${filler(30)}${tabs("Lower")}${filler(60)}`,
  "throws.mdx": `export function Throws() {
  if (typeof window !== "undefined") throw new Error("On purpose");
  return <p>Built</p>;
}

Before

<Throws />

After`,
  "lazy.mdx": `import { lazy, Suspense } from "react";

export const Chart = lazy(() => import("./Chart"));

<Suspense><Chart /></Suspense>`,
  "Chart.jsx": "export default () => <p>A chart</p>;",
  "styles.md": `# Styles\n\n| Mid | Right |\n|:-:|--:|\n| a | b |\n\n<table><tr><td valign="bottom">Low</td></tr></table>\n\n<h2 align="center">Centred</h2>\n\n<img alt="Styled" src="./_wide.svg" style="height:40px"> <img alt="Boxed" src="./_wide.svg" width="100" height="20">\n\n:::details Folded\nFolded text\n:::`,
  "_wide.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="600"/>',
  [`${LONG_WORD}/${LONG_WORD}.md`]: `# ${LONG_WORD}\n\n## ${LONG_WORD}\n\n[${LONG_WORD}](/)`,
  "setup.md": front("redirect_from: [/reading/setup.html, /reading/Setup/, /reading/tabs.html]", "# Setup\n\n## Steps"),
  "underscore.md": front("path: /reading/_under/"),
  "unlisted.md": front(
    "unlisted: true\nlastUpdated: 2020-05-06\nimage: ./_wide.svg\nhead: [[meta, { name: description, content: Own }]]",
  ),
  "bare.md": front(
    "sidebar: false\nprev: false\nnext: { text: Home, link: / }\noutline: deep",
    "# Bare\n## A\n### B\n#### C",
  ),
};
