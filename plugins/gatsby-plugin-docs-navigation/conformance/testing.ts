// Renders the pages of a folder with React twice: by this plugin, and by @mdx-js/mdx alone.
import { compile } from "@mdx-js/mdx";
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import remarkGfm from "remark-gfm";
import { parse } from "yaml";
import { absolutePath } from "../base/paths";
import { componentFile } from "../model/bodies/imports";
import { forwardText } from "../model/bodies/module-text";
import { folder, site } from "../testing";

const require = createRequire(import.meta.url);
const PLUGIN = join(import.meta.dirname, "..");

/** `Dump` shows all that it is given. The others undo the differences that the manual lists. */
const COMPONENTS = `
import { Fragment, isValidElement } from "react";
const nameOf = (type) => (type === Fragment ? "Fragment" : typeof type === "string" ? type : type.name);
const ADDED = { h2: "id", pre: "data-language", div: "data-paragraph" };
function describe(value, parent) {
  if (typeof value === "function") return "function";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || !value || value instanceof RegExp) return typeof value + (Object.is(value, -0) ? " -" : " ") + String(value);
  if (Array.isArray(value)) return "[" + value.filter((each) => each !== "\\n" || !/^(ul|li|blockquote)$/.test(parent)).map((each) => describe(each, parent)) + "]";
  if (!isValidElement(value)) return "{" + Object.entries(value).map(([key, each]) => key + ":" + describe(each)) + "}";
  // esbuild numbers the names that clash in a bundle.
  const name = parent === "pre" ? "code" : nameOf(value.type).replace(/^(h2|\\D+)\\d*$/, "$1");
  const { [ADDED[name]]: added, "data-paragraph": paragraph, children, ...props } = value.props;
  const inner = [children].flat().filter((each) => each !== "\\n");
  const shown = /^(ul|li|blockquote)$/.test(name) ? inner : children;
  return "<" + (paragraph === "" ? "p" : name) + " " + value.key + describe(props) + describe(shown, name) + ">";
}
export const Dump = (props) => <x-dump><x-props>{describe(props)}</x-props>{typeof props.children === "function" ? props.children() : props.children}</x-dump>;
export const Callout = ({ type, children }) => <x-callout type={type}>{children}</x-callout>;
export const Tabs = ({ children }) => <x-tabs>{[children].flat().map((each) => each.props?.label).join()}</x-tabs>;
export const TabItem = ({ children }) => children;
export const Parts = { Item: ({ children }) => <x-item>{children}</x-item> };
export function div({ "data-paragraph": paragraph, ...props }) { return paragraph === "" ? <p {...props} /> : <div {...props} />; }
export function h2({ id, ...props }) { return <h2 {...props} />; }
export function pre({ "data-language": language, ...props }) { return <pre {...props} />; }
export const a = "a";
`;

const FRONTMATTER = /^---\n([^]*?)\n---\n/;

/** As remark-mdx-frontmatter would. */
const withFrontmatter = (text) =>
  text.replace(FRONTMATTER, (_, yaml) => `export const frontmatter = ${JSON.stringify(parse(yaml))};\n\n`);

const compileMdx = async (value, path) =>
  String(await compile({ value, path }, { remarkPlugins: [remarkGfm], providerImportSource: "@mdx-js/react" }));

/** Gives a function for each page, which loads it and gives its element. `textOf` stands in for the disk. */
async function bundle(top, pages, textOf) {
  const plugin = {
    name: "as webpack",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^docs-navigation-content$/ }, () => ({ path: join(PLUGIN, "api/body/mdx-content.tsx") }));
      onResolve({ filter: /^(gatsby$|docs-navigation-)|\/\.cache\// }, ({ path }) => ({ path, namespace: "made" }));
      const load = async (path, resolveDir) => ({ contents: await textOf(path), loader: "jsx", resolveDir });
      onLoad({ filter: /./, namespace: "made" }, ({ path }) => load(path, top));
      onLoad({ filter: /\.mdx?$/ }, ({ path }) => load(absolutePath(path), dirname(path)));
    },
  };
  const contents = `import { MDXProvider } from "@mdx-js/react";
    import * as components from "./components.jsx";
    import { Body } from ${JSON.stringify(join(PLUGIN, "api/body/body.tsx"))};
    const data = [];
    const show = (element) => <MDXProvider components={components}>{element}</MDXProvider>;
    const element = (Page) => <Page path="/here/" />;
    export default [${pages.map((code) => `() => show(${code})`).join(",\n")}];`;
  const { outputFiles } = await build({
    stdin: { contents, loader: "jsx", resolveDir: top },
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    jsx: "automatic",
    external: ["react", "@mdx-js/react"],
    define: { "process.env.DOCS_IMPORTS": '"true"', "process.env.BUILD_STAGE": '"build-html"' },
    plugins: [plugin],
    logLevel: "silent",
  });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, require);
  return module.exports.default;
}

/** Line breaks beside these show nothing. */
const BLOCK_TAG = /\n*(<\/?(?:p|x-p|h2|ul|li|blockquote|pre|div|section|x-callout)(?: [^>]*)?>)\n*/g;

/** What a reader gets, and which modules ran for it in which order. */
function outcome(page) {
  const ran = (globalThis.ran = []);
  try {
    const html = require("react-dom/server").renderToStaticMarkup(page());
    return {
      ran,
      html: html
        .replace(/\n<\/code>/g, "</code>")
        .replace(BLOCK_TAG, "$1")
        .replace(/\n+/g, "\n")
        .trim(),
    };
  } catch (error) {
    return { error: error.message };
  }
}

/** Each case is the files of a folder whose page is `page.mdx`. */
export async function renderCases(cases, { withStock = true } = {}) {
  const files = cases.flatMap((each, index) => Object.entries(each).map(([name, text]) => [`c${index}/${name}`, text]));
  const top = folder({ ...Object.fromEntries(files), "/components.jsx": COMPONENTS });
  const built = await site(top, { components: "components.jsx" });
  const { bodies } = built.model;
  const made = new Map([...bodies.modules.files].map(([path, text]) => [`${top}/${path}`, text]));
  const loaders = [...bodies.modules.loadable].map(([name, path]) => `"${name}": () => require("${top}/${path}")`);

  const ours = await bundle(
    top,
    cases.map((_, index) => {
      const page = built.page(`/c${index}/page/`);
      const own = bodies.moduleNames.get(page);
      const children = own ? `{element(require("${top}/.cache/docs-navigation/mdx/${own}").default)}` : "";
      // Gatsby keeps a page's data from one visit to the next.
      return `<Body nodes={(data[${index}] ??= ${bodies.jsonOf(page)})}>${children}</Body>`;
    }),
    (path) => {
      if (path.endsWith("/requires.js")) return `export default { ${loaders} }`;
      if (made.has(path)) return path.endsWith(".mdx") ? compileMdx(made.get(path), path) : made.get(path);
      return path.startsWith(top)
        ? forwardText(`${top}/${componentFile(relative(top, path).replaceAll("\\", "/"))}`)
        : "module.exports = {}";
    },
  );
  const stock =
    withStock &&
    (await bundle(
      top,
      cases.map((_, index) => `element(require("./content/docs/c${index}/page.mdx").default)`),
      (path) =>
        path.startsWith(top) ? compileMdx(withFrontmatter(readFileSync(path, "utf8")), path) : "module.exports = {}",
    ));
  return { built, ours: ours.map(outcome), stock: stock && stock.map(outcome), again: () => ours.map(outcome) };
}
