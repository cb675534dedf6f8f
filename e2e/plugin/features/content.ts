// The site that the feature tests read. It is made in a temporary folder, apart from the owner's content.
import { front } from "../support/fixture";
import { config, under } from "../support/scratch";
import { API } from "./api-content";
import { BLOG } from "./blog-content";
import { MDX } from "./mdx-content";
import { filler, READING } from "./reading-content";
import { RICH } from "./rich-content";

export const HOSTILE = '</script><img src=x onerror=alert(1)> & "q"';
export const LONG_PATH = Array.from("abcdef", (letter) => letter.repeat(50)).join("/");

/** As in the manual. */
const POLICY =
  "default-src 'self'; script-src 'self' {script-hashes}; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'self'";

const numbered = (folder, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${folder}/entry-${index + 1}.md`, ""]));

/** Valid as both Markdown and MDX. */
const SHARED_BODY = `
Some **text**, a [link](../faq.md#why), a [reference][r] and a note.[^1]

![A picture](./picture.svg)

## Table {#grid}

| Left | Right |
| :-- | --: |
| ${"wide_".repeat(60)} | b |

- [x] Done
- [ ] Open

> [!WARNING]
> An alert.

:::tip[Fenced]
A tip.
:::

\`\`\`ts title="one.ts" {2}
const first = "${"long ".repeat(60)}";
// A marked comment
\`\`\`

<Tabs groupId="tool">
<TabItem label="npm">

First panel

</TabItem>
<TabItem label="Yarn">

### Inside a tab

</TabItem>
</Tabs>

::: code-group
\`\`\`sh [npm]
npm start
\`\`\`
:::

[r]: /api
[^1]: The note.
`;

const docs = {
  "index.md": front(
    "title: Welcome\nmenus: { main: { weight: 1 } }",
    "Go to [a tutorial](tutorials/deep/second.md) or the [café](faq#caf%C3%A9-menu).",
  ),
  "faq.md": front(
    "title: FAQ\ndescription: Questions.\nredirect_from: [/questions/, /old/faq.html]\nmenus: { more: {}, footer: {} }\ncolour: red\nmixed: 1",
    `## Why\n\n${filler(40)}## Café menu\n\nA zebrafish swims here.\n\n${filler(40)}## Last`,
  ),
  "api/index.md": front("title: API\nmixed: [a]", "The API."),
  "api/keys.md": front("badge: Beta\norder: 2"),
  "api/secret.md": front("hidden: true", "Hidden."),
  "api/draft.md": front("draft: true", "A quokka."),
  "api-v2.md": "",
  "404.md": "# Not found errors",
  "static/a.md": "A zebra.",
  "web/guides/a.md": "",
  "web/guides/hostile.md": front(
    `title: '${HOSTILE}'\nmenus: footer`,
    "An aardvark, `<img src=x onerror=alert(1)>` and `&lt;`.",
  ),
  "mobile/guides/a.md": "",
  "mobile/guides/résumé.md": front(`navTitle: Résumé ${"and a very long label ".repeat(4)}${"x".repeat(50)}`),
  ["größe/入門.md".normalize("NFD")]: "Text.",
  ...Object.fromEntries(["c++", "c#", "c", "100%", "[id]", "$app", "node.js"].map((name) => [`names/${name}.md`, ""])),
  "names/c++ mdx.MDX": Buffer.from(
    `\ufeff${front("title: @scope/x: {y", "Sum: {1 + 1}").replaceAll("\n", "\r\n")}`,
    "utf16le",
  ),
  [`${LONG_PATH}/deep.mdx`]: 'import { Counter } from "@site/content/docs/bodies/counter";\n\n<Counter />',
  ...under("rich", RICH),
  ...under("reading", READING),
  ...under("reading/news", BLOG),
  ...under("reading/http", API),
  ...under("mdx", MDX),
  ...numbered("medium", 150),
  ...numbered("huge", 260),
  "bodies/picture.svg":
    '<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="300"><rect width="1200" height="300"/></svg>',
  "bodies/plain.md": front("title: Body", SHARED_BODY),
  "bodies/static.mdx": front("title: Body", SHARED_BODY),
  "bodies/scripted.mdx": front("title: Body", `{props.nothing}\n${SHARED_BODY}`),
  "bodies/computed.mdx": front("title: Body", `export const nothing = null;\n\n{nothing}\n${SHARED_BODY}`),
  "bodies/imports.mdx": `import * as parts from "./parts";
import "./parts.css";
import Greeting from "./_greeting.mdx";
import Inner from "./_inner.md";

export const twice = (n) => n * 2;
export const Own = ({ children }) => <i>{children}</i>;

<output><parts.List items={["a", { toString: 1 }.toString]} Row={parts.Row} {...{ last: twice(2) }} /></output>

<Greeting name="you"><Own>there</Own></Greeting>

{twice(1) && <Inner />}`,
  "bodies/_inner.md": "In code",
  "bodies/_greeting.mdx": "Hello {props.name} {props.children} <Badge text={props.name} />",
  "bodies/parts.css": ".from-parts { color: rgb(1, 2, 3) }",
  "bodies/parts.jsx": `export const Row = ({ text }) => <b className="from-parts">{text}</b>;
export const List = ({ items, Row, last }) => [...items, last].map((text) => <Row key={text} text={text} />);`,
  "bodies/html.md": front(
    "title: HTML",
    'Call /users/{id} if a < b<br><!-- x -->\n\n<p style="color:red">Red <div>block</div></p>\n\n<table>\n<tr><td>Cell\n</table>\n\n<a href="/faq/"><h2>In a link</h2></a>\n\n<script>\nthrow 1\n</script>\n\n![Gone](gone.png) [gone](gone.md)\n\n<iframe title="Frame" src="https://example.com/"></iframe>',
  ),
  "bodies/counter.tsx":
    'import { useState } from "react";\nexport function Counter() { const [n, set] = useState(0); return <button onClick={() => set(n + 1)}>Count {n}</button>; }',
  "bodies/_limits.mdx": "## Limits\n\nA narwhal and the [FAQ](../faq.md).",
  "bodies/live.mdx":
    'import { Counter } from "./counter";\nimport Limits from "./_limits.mdx";\n\n# Live\n\n<Counter />\n\n<Limits />',
  "tutorials/table-of-contents.json": JSON.stringify([
    {
      tree: "tutorials",
      entries: [
        "first",
        { title: "Deep", entries: ["deep/second", "packages/core/intro"] },
        { title: "Broken", url: "/nowhere/" },
      ],
    },
  ]),
  "tutorials/first.md": "",
  "tutorials/deep/second.md": "",
  "apis/routes.mdx": `import { MdxRoutes } from "gatsby-plugin-docs-navigation";

<MdxRoutes navigationOrder={["Web", "FAQ"]}>{(routes, menus) => <output>{JSON.stringify({ routes, menus })}</output>}</MdxRoutes>`,
  "apis/navigation.mdx": `import { Navigation } from "gatsby-plugin-docs-navigation";

<Navigation root="/mobile" target="/mobile/guides/a" Loader={() => <p>On its way</p>} />`,
  "apis/load.mdx": `import { loadNavigation } from "gatsby-plugin-docs-navigation";

<button onClick={() => (window.loadNavigation = loadNavigation)}>Expose</button>`,
  "apis/query.mdx": `import { graphql, useStaticQuery } from "gatsby";

export const Result = () => <output>{JSON.stringify(useStaticQuery(graphql\`{ docsTree(name: { eq: "tutorials" }) { items } }\`))}</output>;

<Result />`,
};

const queryPage = `import { graphql } from "gatsby";
import { useMdxRoutes } from "gatsby-plugin-docs-navigation";
export default function Query({ data, pageContext }) {
  return <><h1>Query</h1><output>{JSON.stringify({ data, pageContext, first: useMdxRoutes().routes[0] })}</output></>;
}
export const query = graphql\`{
  menus { main { identifier title url weight } more { title icon items { title } page { frontmatter { colour mixed } } } }
  siteNavigation(path: { eq: "/api/" }) { title order fields { isRoot } childrenSiteNavigation { title path order fields { isRoot } } }
  allDocsPage(filter: { fields: { category: { eq: "api" } } }, sort: [{ fields: { priority: ASC } }, { path: ASC }]) {
    nodes { fields { slug priority category } }
  }
}\`;`;

export const FILES = {
  ...config(`roots: ["content/docs", "src/pages", { path: "content/packages/*/docs", mount: "/packages/*" }],
    editUrl: "https://example.com/edit/main", lastUpdated: true, pageContextProperty: "menus",
    menus: { main: [{ identifier: "more", title: "More", weight: 2 }] },`),
  ...under("content/docs", docs),
  "content/packages/core/docs/intro.md": "",
  "content/categories.ts": `export default { apis: { name: "Examples", collapsed: false, badge: "New" } };`,
  "content/menus.ts": `export default {
    more: [{ identifier: "deeper", title: "Deeper", url: "/api", weight: 1, data: { icon: "arrow" } }],
    deeper: [{ title: "Keys", url: "api/keys.md" }],
  };`,
  "static/_headers": `/*\n  Content-Security-Policy: ${POLICY}\n`,
  // Named like a file that configures webpack.
  "postcss/notes.txt": "",
  "src/pages/query.tsx": queryPage,
  "src/pages/from-pages.mdx": "# From pages\n\n{1 + 1}",
};
