// For the unit tests: a folder goes in, and an outline, a body or a list of problems comes out.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { absolutePath } from "./base/paths";
import { formatProblem, Problems, stopsBuild } from "./base/problems";
import { DocumentStore } from "./content/document-store";
import { readSite } from "./content/site";
import { fillSlots } from "./markdown/body";
import { buildSite } from "./model/editions/build";
import { readOptions } from "./options";

/** Writes files under `content/docs/` of a new folder. A name that starts with `/` is from the folder itself. */
export function folder(files) {
  const path = absolutePath(realpathSync(mkdtempSync(join(tmpdir(), "docs-unit-"))));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  mkdirSync(join(path, "content/docs"), { recursive: true });
  const components = ["Callout", "Tabs", "TabItem", "Card", "Badge", "DocCardList", "Code"].map(
    (name) => `export function ${name}() {}`,
  );
  const entries = Array.isArray(files) ? files.map((name) => [name, ""]) : Object.entries(files);
  for (const [name, text] of [["/components.ts", components.join("\n")], ...entries]) {
    const file = join(path, name.startsWith("/") ? name : `content/docs/${name}`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, typeof text === "string" || Buffer.isBuffer(text) ? text : JSON.stringify(text, null, 1));
  }
  return path;
}

const placeOfOption = () => ({ file: "gatsby-config.ts", line: 1 });
const ROOTS = ["content/docs", { path: "content/packages/*/docs", mount: "/packages/*/" }];

function toHtml(node) {
  if (typeof node === "string") return node.replaceAll("<", "&lt;");
  const [tag, { dangerouslySetInnerHTML, ...props } = {}, ...children] = node.map((part) => part ?? undefined);
  const attributes = Object.entries(props).map(([name, value]) => ` ${name}=${JSON.stringify(value)}`);
  return `<${tag}${attributes.join("")}>${dangerouslySetInnerHTML?.["__html"] ?? children.map(toHtml).join("")}</${tag}>`;
}

const lines = (items, indent) =>
  items.flatMap((item) => [indent + item.label, ...(item.items ? lines(item.items, `${indent}  `) : [])]);

/** `files` may also be the path of a folder. `arrange` may change the content before the model is built. */
export async function site(files, { run = {}, highlight = false, arrange = (content) => content, ...given } = {}) {
  const path = typeof files === "string" ? files : folder(files);
  const problems = new Problems();
  const options = readOptions({ roots: ROOTS, components: "components.ts", ...given }, placeOfOption, problems);
  const setup = { site: path, options, placeOfOption };
  const content = await readSite(setup, new DocumentStore({ ...options, highlight }), problems);
  for (const each of content.editions) each.content = arrange(each.content);
  const built = buildSite(
    content,
    options,
    { drafts: false, trailingSlash: "always", assetPrefix: "", ...run },
    problems,
  );
  const [edition] = built.editions;
  const { model } = edition;
  const pages = [...built.byPath.values()];
  const editionOf = (url) => built.editions.find((each) => each.model.pages.byKey.get(page(url).key) === page(url));
  const slotsOf = (url) => editionOf(url).model.bodies.slots.get(page(url));
  const page = (url) => pages.find((each) => each.url === url);
  const messages = (severity) =>
    problems
      .sorted()
      .filter((problem) => problem.severity === severity)
      .map((problem) => formatProblem(problem).replaceAll("content/docs/", ""));
  const errors = messages("error");
  const warnings = messages("warning");
  const treeOutline = ({ items }) =>
    lines(
      items.filter((item) => item.url !== "/" || page("/").source),
      "",
    );
  return {
    ...built,
    edition,
    model,
    setup,
    page,
    errors,
    warnings,
    failsWhenStrict: problems.all.some((problem) => stopsBuild(problem, true)),
    problems: [...errors, ...warnings],
    urls: pages.flatMap((each) => (each.source ? [each.url] : [])).sort(),
    /** The first tree, without a generated home page. */
    outline: treeOutline(model.trees.all[0]),
    trees: Object.fromEntries(model.trees.all.map((tree) => [tree.name, treeOutline(tree)])),
    editionOf,
    /** What a page shows of other editions. */
    view: (url) => built.views.of(page(url), editionOf(url)),
    navigation: (url) => editionOf(url).model.navigation.of(page(url)),
    links: (url) => slotsOf(url).map((props) => Object.values(props)[0]),
    /** The body as it is sent, with its partials and imported values in it. */
    sent: (url) =>
      JSON.parse(editionOf(url).model.bodies.jsonOf(page(url)))
        .map(toHtml)
        .join(""),
    html: (url) =>
      JSON.parse(fillSlots(page(url).source.document.body, slotsOf(url)))
        .map(toHtml)
        .join(""),
  };
}

/** One page of a title and `text`, with its body as HTML. */
export async function render(text, name = "a.md", options = {}) {
  const built = await site({ [name]: front("title: T", text) }, options);
  return { ...built, body: built.html("/a/"), document: built.page("/a/").source.document };
}

export const outline = async (files, options) => (await site(files, options)).outline;

export const front = (yaml, body = "") => `---\n${yaml}\n---\n${body}`;
