// Links that only a component or a diagram knows, on a page of an old version, under the path prefix /p.
import { front } from "./fixture";
import { under } from "./scratch";

const LINKS = `import { Link } from "gatsby-plugin-docs-navigation";
export const Links = () => <>
  <Link href="/setup/?a#b">moved</Link> <Link to="/new">lacking</Link> <Link href="/start/">same</Link>
  <Link href="/start/" hrefLang="en">English</Link> <Link href="/fr/start/">named</Link> <Link href="/blog/">other</Link>
</>;`;
const PAGE = `import { Links } from "@site/content/links";

export const path = "/setup/";

<Links /> <Link href={path}>computed</Link> [written](/en/2.0/start) <LinkButton href="/en/2.0/new">button</LinkButton>

\`\`\`mermaid
flowchart LR
  S[Drawn]
  click S "/setup/"
\`\`\``;

/** Where they lead in French. */
export const EXPECTED = [
  "/p/fr/1.0/installer/?a#b",
  "/p/fr/new/",
  "/p/fr/1.0/start/",
  "/p/start/",
  "/p/fr/start/",
  "/p/blog/",
  "/p/fr/1.0/installer/",
  "/p/start/",
  "/p/new/",
];

export const LINK_FILES = {
  "content/links.jsx": LINKS,
  ...under("content/docs", { "start.md": "", "fr/start.md": "", "setup.md": "", "new.md": "" }),
  ...under("content/old", {
    "start.md": "[Onwards](./links.mdx)",
    "setup.md": "",
    "fr/setup.md": front("slug: /installer"),
    "links.mdx": PAGE,
  }),
};
