// For the tests: an old site goes in, and the new one comes out as the plugin reads it.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { Problems } from "../../plugins/gatsby-plugin-docs-navigation/base/problems";
import { loadModule } from "../../plugins/gatsby-plugin-docs-navigation/content/module";
import { folder, site } from "../../plugins/gatsby-plugin-docs-navigation/testing";
import { gitIn } from "../../plugins/gatsby-plugin-docs-navigation/content/testing";
import { importSite } from "./import";

export { disown } from "../../plugins/gatsby-plugin-docs-navigation/content/testing";
export { front } from "../../plugins/gatsby-plugin-docs-navigation/testing";

const COMPONENTS =
  "Admonition Aside Badge Callout Card CardGrid Code CodeBlock DocCardList FileTree Image Link LinkButton LinkCard Steps TabItem Tabs ThemedImage";

export const CONFIG = `const docs: DocsOptions = {
  roots: ["content/docs", "content/other"],
  components: "src/components/index.ts",
  language: "en",
  // editUrl: "https://github.com/OWNER/REPOSITORY/edit/main/",
};

const config: GatsbyConfig = {
  siteMetadata: { title: "Docs", logo: "/logo.svg" },
  // A comment of the owner's.
  plugins: [{ resolve: "gatsby-plugin-docs-navigation", options: docs }],
};

export default config;
`;

/** A folder that holds `old/` with these files, and an empty site in `new/`. A name that starts with `/` is from that folder. */
export function workspace(files) {
  const top = folder({
    "/old/.git/HEAD": "",
    "/new/gatsby-config.ts": CONFIG,
    "/new/src/styles/theme.css": ":root { --accent: blue; --background: light-dark(white, black) }",
    "/new/package.json": { dependencies: { react: "*" } },
    "/new/node_modules/react/package.json": "{}",
    "/new/src/components/index.ts": COMPONENTS.replace(/(\w+) ?/g, "export function $1() {}\n"),
    ...Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name.startsWith("/") ? name : `/old/${name}`, text]),
    ),
  });
  return { top, path: `${top}/old`, site: `${top}/new` };
}

/** The same, with the old site in a real repository. */
export function cloned(files) {
  const space = workspace(files);
  rmSync(`${space.path}/.git`, { recursive: true });
  gitIn(space.path, "init", "-q");
  gitIn(space.path, "add", ".");
  return space;
}

/** `at` is the path to give, from the top of the old repository. */
export async function imported(files, { at = "", ...request } = {}) {
  const { path, site: target, top } = typeof files.site === "string" && files.top ? files : workspace(files);
  const outcome = await importSite({ path: `${path}/${at}`, site: target, ...request });
  const { value: config } = await loadModule(`${target}/gatsby-config.ts`, target, new Problems());
  const built = await site(target, config.plugins[0].options);
  const read = (name) => readFileSync(`${target}/${name}`, "utf8");
  const toLines = (items) =>
    items.map(({ title, url, items: inner }) => (inner.length > 0 ? [title, toLines(inner)] : `${title} ${url}`));
  return {
    ...built,
    top,
    outcome,
    config,
    read,
    has: (name) => existsSync(`${target}/${name}`),
    file: (name) => read(`content/docs/${name}`),
    body: (name) => read(`content/docs/${name}`).replace(/^---[^]*?\n---\r?\n/, ""),
    /** The old paths that redirect, each with its target. */
    redirects: Object.fromEntries([...built.redirects.values()].map(({ from, to }) => [`/${from}`, to.url])),
    menu: (name) => toLines(new Map(built.model.menus).get(name)),
    ids: (url) => built.page(url).source.document.ids,
    /** What readers see of a page. */
    text: (url) =>
      built
        .html(url)
        .replace(/<[^>]*>/g, " ")
        .replaceAll("&lt;", "<")
        .replace(/\s+/g, " ")
        .trim(),
    left: (kind) =>
      outcome.findings
        .of(kind)
        .map(({ file, line, what }) => `${file.replace(/^content\/docs\/|^\.\.\/old\//, "")}:${line} ${what}`),
  };
}

/** Lines of Markdown, with ' for a backtick. */
export const md = (...lines) => `${lines.join("\n").replaceAll("'''", "```")}\n`;

export const PIXEL = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
