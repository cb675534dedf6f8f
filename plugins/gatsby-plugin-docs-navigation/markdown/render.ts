import type { Root as HtmlRoot } from "hast";
import type { Root } from "mdast";
import rehypeRaw from "rehype-raw";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { tooDeep, tooDeepFault } from "../base/limits";
import type { Fields } from "../base/values";
import type { PageSettings } from "../formats/page-settings";
import { toBody } from "./body";
import { dropExcerptMark, excerptOf } from "./excerpt";
import { markContents } from "./headings/contents";
import { markDiagrams } from "./media/diagrams";
import { replaceEmoji } from "./media/emoji";
import { literalLines, markdownForTools } from "./for-tools";
import { renderFormulas } from "./media/formulas";
import { readHeadings } from "./headings/headings";
import { highlightCode } from "./code/highlight";
import { MDX_NODES, mdxToElements } from "./mdx/mdx-elements";
import { repairNesting } from "./html/nesting";
import { parseMarkdown } from "./parsing/parse";
import { guardRawHtml, tidyRawElements } from "./html/raw-html";
import { markReferences } from "./references";
import { Script } from "./mdx/script";
import { reportUnanswered, takeStatements } from "./mdx/statements";
import { separateDefinitions } from "./includes/definitions";
import { ADDRESS_SCHEME, widenAddressLinks } from "./syntax/address-links";
import { addBanner } from "./syntax/banner";
import { markBlocks } from "./syntax/blocks";
import { describeCode } from "./syntax/code-blocks";
import { markInlineFootnotes } from "./syntax/inline-footnotes";
import { addLanding } from "./syntax/landing";
import { addManagerTabs } from "./syntax/npm2yarn";
import { searchHtml, summaryOf } from "./text";
import { markThemeImages } from "./media/theme-images";
import { withTargets, withValues } from "./variables/for-tools";
import { Placeholders } from "./variables/placeholders";
import type { Context, Document, Rendering } from "./types";

export const toHtmlTree = unified().use(remarkRehype, { allowDangerousHtml: true, passThrough: MDX_NODES }).freeze();
export const parseRawHtml = unified().use(rehypeRaw, { passThrough: MDX_NODES }).freeze();

export type Rendered = Omit<Document, "frontmatter" | "settings" | "problems">;
export const NOTHING: Rendered = {
  headings: [],
  ids: [],
  references: [],
  imports: [],
  body: "[]",
  searchHtml: "",
  markdown: "",
};

export function withinDepth<T extends Root | HtmlRoot>(tree: T, context: Context): boolean {
  type Parent = { children?: Parent[]; position?: { start: { line: number } } };
  const deep = tooDeep<Parent>(tree as Parent, (node) => node.children);
  if (deep) context.problems.error(context.at(deep), tooDeepFault("The content"), "Flatten it, or close its tags.");
  return !deep;
}

/** Whether the site adds steps of its own. */
export const hasPlugins = (given: Pick<Rendering, "remarkPlugins" | "rehypePlugins">): boolean =>
  given.remarkPlugins.length + given.rehypePlugins.length > 0;

/** What the steps need of the frontmatter. */
export interface Front {
  frontmatter: Fields;
  settings: PageSettings;
  lineOf(key: string): number;
}

/** The one list of steps for `.md` and `.mdx`, with or without JavaScript. */
export async function render(
  source: string,
  { frontmatter, settings, lineOf }: Front,
  rendering: Rendering,
  context: Context,
): Promise<Rendered> {
  const { remarkPlugins, rehypePlugins } = rendering;
  const placeholders = context.variables && new Placeholders(source, context.variables, context);
  const text = placeholders?.text ?? source;
  const file = { path: context.path, value: text, data: { frontmatter } };

  const parsed = await parseMarkdown(text, rendering, context);
  if (!parsed || !withinDepth(parsed.tree, context)) return NOTHING;
  let markdown = parsed.tree;
  const literal = literalLines(markdown);
  const separated = separateDefinitions(markdown, text, context);
  markBlocks(markdown, parsed.fences);
  placeholders?.place(markdown);
  if (remarkPlugins.length > 0) markdown = (await unified().use(remarkPlugins).run(markdown, file)) as Root;
  if (text.includes("^[")) markInlineFootnotes(markdown);
  if (ADDRESS_SCHEME.test(text)) widenAddressLinks(markdown);
  if (settings.banner && !context.partial) addBanner(markdown, settings.banner, lineOf("banner"));
  if (settings.landing && !context.partial) addLanding(markdown, settings.landing, lineOf);
  if (text.includes("npm2yarn")) await addManagerTabs(markdown, context);
  describeCode(markdown);
  if (rehypePlugins.length === 0) dropExcerptMark(markdown);
  const rawHtml = guardRawHtml(markdown, context);
  if (rawHtml === "too deep") return NOTHING;
  const script = new Script(context, frontmatter);
  const unanswered = context.mdx ? takeStatements(markdown, script, context) : [];

  let tree = toHtmlTree.runSync(markdown);
  if (rawHtml === "present") tree = parseRawHtml.runSync(tree);
  if (!withinDepth(tree, context)) return NOTHING;
  tidyRawElements(tree, context);
  const spoken = context.mdx ? mdxToElements(tree, script, context) : undefined;
  reportUnanswered(unanswered, script, context);
  if (rehypePlugins.length > 0) tree = (await unified().use(rehypePlugins).run(tree, file)) as HtmlRoot;
  repairNesting(tree, context.partial);
  markContents(tree);
  markThemeImages(tree);
  await replaceEmoji(tree, context);
  placeholders?.fill(tree);
  await renderFormulas(tree, context);
  await markDiagrams(tree, context);

  const headings = readHeadings(tree, settings.title, context);
  const references = markReferences(tree, context);
  const forTools = (written: string) =>
    markdownForTools(written, literal, { references, uses: script.uses, words: spoken?.words });
  const texts = {
    summary: summaryOf(tree),
    searchHtml: searchHtml(tree),
    markdown: placeholders
      ? withValues(forTools(withTargets(separated, placeholders)), placeholders)
      : forTools(separated),
  };
  await highlightCode(tree, rendering.highlight);
  const body = JSON.stringify(toBody(tree, context));
  const listsChildren = body.includes('["DocCardList",');
  return {
    ...headings,
    ...texts,
    references,
    body,
    excerpt: excerptOf(tree, text, literal, context),
    listsChildren,
    imports: script.imports,
    script: script.finish(),
    uses: script.uses.length > 0 ? script.uses : undefined,
    pending: spoken?.pending.length ? spoken.pending : undefined,
  };
}
