// Markdown from data, such as a description in an API's spec. Others may have written it, so it runs nothing.
import type { Root } from "hast";
import { defaultSchema, sanitize, type Schema } from "hast-util-sanitize";
import { Problems, type Problem } from "../base/problems";
import type { BodyNode } from "../types";
import { toBody } from "./body";
import { highlightCode } from "./code/highlight";
import { eachElement, textOf } from "./elements";
import { repairNesting } from "./html/nesting";
import { guardRawHtml, tidyRawElements } from "./html/raw-html";
import { parseMarkdown } from "./parsing/parse";
import { parseRawHtml, toHtmlTree, withinDepth } from "./render";
import { markBlocks } from "./syntax/blocks";
import { describeCode } from "./syntax/code-blocks";
import type { Context } from "./types";

export interface Fragment {
  nodes: BodyNode[];
  /** Their lines are those of the text. */
  problems: Problem[];
}

const BLOCKS = {
  "docs-callout": ["type", "title", "collapsible", "open"],
  "docs-tabs": [],
  "docs-tabitem": ["label"],
};
const { tagNames, attributes, protocols } = defaultSchema as Required<Schema>;

/** GitHub's rules, with a few more tags for text, and what our own syntax makes. */
const ALLOWED: Schema = {
  ...defaultSchema,
  tagNames: [...tagNames!, ...Object.keys(BLOCKS), "abbr", "caption", "figcaption", "figure", "mark", "small", "u"],
  attributes: {
    ...attributes,
    ...BLOCKS,
    // The name of an image would replace the member of `document` that has it.
    "*": attributes!["*"]!.filter((name) => name !== "name"),
    a: [...attributes!.a!, "name"],
    code: [...attributes!.code!, "dataTitle", "dataMarks"],
  },
  protocols: { ...protocols, href: [...protocols!.href!, "tel"] },
  clobber: [],
  strip: ["script", "style"],
};

const LOSES_CONTENT = /^(script|style|iframe|object|video|audio|canvas|svg|math|form)$/;

/** One line of words, with nothing that Markdown or its links without brackets would read. */
const PLAIN = /^(?!.*(?:www\.|:\/\/))\p{L}(?:[\p{L}\p{N} ,.;:'"()/?%-]*[\p{L}\p{N}.?)])?$/iu;

function safe(tree: Root, context: Context): Root {
  eachElement(tree, (element) => {
    // Of a tag that only gives words a look, the words stay.
    const keepsWords = textOf(element).trim() && !LOSES_CONTENT.test(element.tagName);
    if (keepsWords || ALLOWED.tagNames!.includes(element.tagName)) return;
    const fault = `The tag <${element.tagName}> is left out, since this text may run nothing.`;
    context.problems.warn(context.at(element), fault, "Write it in the text of a page.");
  });
  return sanitize(tree, ALLOWED) as Root;
}

/** Its headings have no ids. */
export async function renderFully(text: string, highlight: boolean): Promise<Fragment> {
  const problems = new Problems();
  const context: Context = {
    path: "",
    file: "",
    partial: false,
    components: [],
    mdx: false,
    problems,
    isIncluded: () => false,
    at: (node) => ({ file: "", line: node?.position?.start.line ?? 1 }),
  };
  const unread: Fragment = { nodes: [["pre", null, ["code", null, text]]], problems: problems.all };
  const parsed = await parseMarkdown(text, { remarkPlugins: [], rehypePlugins: [], highlight }, context);
  if (!parsed || !withinDepth(parsed.tree, context)) return unread;
  markBlocks(parsed.tree, parsed.fences);
  describeCode(parsed.tree);
  const rawHtml = guardRawHtml(parsed.tree, context);
  if (rawHtml === "too deep") return unread;
  let tree = toHtmlTree.runSync(parsed.tree);
  if (rawHtml === "present") tree = parseRawHtml.runSync(tree);
  if (!withinDepth(tree, context)) return unread;
  tree = safe(tree, context);
  tidyRawElements(tree, context);
  repairNesting(tree, false);
  await highlightCode(tree, highlight);
  return { nodes: toBody(tree, context), problems: problems.all };
}

export const renderFragment = async (text: string, highlight: boolean): Promise<Fragment> =>
  PLAIN.test(text.trimEnd()) ? { nodes: [["p", null, text.trimEnd()]], problems: [] } : renderFully(text, highlight);
