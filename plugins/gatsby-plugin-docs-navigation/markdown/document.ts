import type { Root as HtmlRoot } from "hast";
import type { Root } from "mdast";
import rehypeRaw from "rehype-raw";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { tooDeep, tooDeepFault } from "../base/limits";
import { messageOf, Problems } from "../base/problems";
import type { Fields } from "../base/values";
import { decode } from "../formats/decode";
import { splitFrontmatter } from "../formats/frontmatter";
import { readPageSettings, type PageSettings } from "../formats/page-settings";
import { toBody } from "./body";
import { readHeadings } from "./headings";
import { highlightCode } from "./highlight";
import { MDX_NODES, mdxToElements } from "./mdx-elements";
import { repairNesting } from "./nesting";
import { parseMarkdown } from "./parse";
import { guardRawHtml, tidyRawElements } from "./raw-html";
import { markReferences } from "./references";
import { readScript } from "./script";
import { addBanner } from "./syntax/banner";
import { markBlocks } from "./syntax/blocks";
import { describeCode } from "./syntax/code-blocks";
import { searchHtml, summaryOf } from "./text";
import type { Context, Document, DocumentFile, Rendering } from "./types";

const toHtmlTree = unified().use(remarkRehype, { allowDangerousHtml: true, passThrough: MDX_NODES }).freeze();
const parseRawHtml = unified().use(rehypeRaw, { passThrough: MDX_NODES }).freeze();

type Rendered = Omit<Document, "frontmatter" | "settings" | "problems">;
const NOTHING: Rendered = { headings: [], ids: [], references: [], imports: [], body: "[]", searchHtml: "" };

function withinDepth<T extends Root | HtmlRoot>(tree: T, context: Context): boolean {
  type Parent = { children?: Parent[]; position?: { start: { line: number } } };
  const deep = tooDeep<Parent>(tree as Parent, (node) => node.children);
  if (deep) context.problems.error(context.at(deep), tooDeepFault("The content"), "Flatten it, or close its tags.");
  return !deep;
}

/** The one list of steps for `.md` and `.mdx`, with or without JavaScript. */
async function render(
  text: string,
  frontmatter: Fields,
  { title, banner }: PageSettings,
  rendering: Rendering,
  context: Context,
) {
  const { remarkPlugins, rehypePlugins } = rendering;
  const file = { path: context.path, value: text, data: { frontmatter } };

  let markdown = await parseMarkdown(text, remarkPlugins, context);
  if (!markdown || !withinDepth(markdown.tree, context)) return NOTHING;
  markBlocks(markdown.tree, markdown.fences);
  if (remarkPlugins.length > 0) {
    markdown = { ...markdown, tree: (await unified().use(remarkPlugins).run(markdown.tree, file)) as Root };
  }
  if (banner && !context.partial) addBanner(markdown.tree, banner);
  describeCode(markdown.tree);
  const rawHtml = guardRawHtml(markdown.tree, context);
  if (rawHtml === "too deep") return NOTHING;
  const script = readScript(markdown.tree, frontmatter, context);

  let tree = toHtmlTree.runSync(markdown.tree);
  if (rawHtml === "present") tree = parseRawHtml.runSync(tree);
  if (!withinDepth(tree, context)) return NOTHING;
  tidyRawElements(tree, context);
  const usesJavaScript = context.mdx && mdxToElements(tree, script, context);
  if (rehypePlugins.length > 0) tree = (await unified().use(rehypePlugins).run(tree, file)) as HtmlRoot;
  repairNesting(tree);

  const headings = readHeadings(tree, title, script, context);
  const references = markReferences(tree, context);
  const texts = { summary: summaryOf(tree), searchHtml: searchHtml(tree) };
  await highlightCode(tree, rendering.highlight);
  const body = JSON.stringify(toBody(tree, context));
  const needsScript = usesJavaScript || script.imports.length > 0 || script.exports !== "";
  const names = [...script.names].filter(([, specifier]) => specifier === undefined).map(([name]) => name);
  const listsChildren = body.includes('["DocCardList",');
  return {
    ...headings,
    ...texts,
    references,
    body,
    listsChildren,
    imports: script.imports,
    script: needsScript ? { code: script.exports, names } : undefined,
  };
}

/** Any bytes give a document. One that cannot be read is empty, and says why in its problems. */
export async function readDocument(bytes: Buffer, source: DocumentFile, rendering: Rendering): Promise<Document> {
  const problems = new Problems();
  const { file } = source;
  const split = splitFrontmatter(decode(bytes, file, problems) ?? "", file, problems);
  const { settings, frontmatter } = readPageSettings(split, file, problems);
  const at: Context["at"] = (node) => ({ file, line: node?.position?.start.line ?? 1 });
  const context = { ...source, mdx: /\.mdx$/i.test(file), problems, at };
  let rendered = NOTHING;
  try {
    rendered = await render(split.body, frontmatter, settings, rendering, context);
  } catch (error) {
    const repair = "Check the file, and any remark or rehype plugin that the site adds.";
    problems.error(at(), `The file cannot be rendered: ${messageOf(error)}.`, repair);
  }
  return { ...rendered, frontmatter, settings, problems: problems.all };
}
