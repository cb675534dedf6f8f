import { linesOf } from "gatsby-plugin-docs-navigation/tools";
import { slug } from "github-slugger";
import type { Conversion } from "../../text/conversion";
import { applyEdits, block, editOf } from "../../text/edits";
import { convertMdx } from "../../text/mdx";
import { asMdx, fileList, rewriteComponents, type Component, type Components } from "../../text/mdx/components";
import { inCode, nodesOf, parse, rangeOf, sourceOf } from "../../text/parse";
import { around, callout, card, cards, groupOf, paragraphs, steps, tab, tabs, tag } from "../../text/write";

const PACKAGES =
  /^(nextra\/components|nextra-theme-(docs|blog)(\/(callout|bleed))?|next\/(link|image|legacy\/image|future\/image))$/;
const CALLOUTS: Record<string, string> = { info: "note", warning: "warning", error: "danger", important: "important" };

/** Each of its highest headings starts a step. */
function stepsOf({ inner }: Component) {
  const lines = [...linesOf(inner())].map(({ line, language }) => ({
    line,
    depth: language === undefined ? /^#+(?= )/.exec(line)?.[0].length : undefined,
  }));
  const highest = lines.reduce((least, { depth = least }) => Math.min(least, depth), Infinity);
  const parts: string[][] = [[]];
  for (const { line, depth } of lines) {
    if (depth === highest) parts.push([]);
    parts.at(-1)!.push(line);
  }
  const [lead, ...all] = parts.map((each) => each.join("\n").trim());
  return block(all.length > 0 ? paragraphs(lead, steps(all)) : around("Steps", lead!));
}

const oneTab = ({ parent, index, text, inner }: Component) =>
  block(tab(parent?.texts("items")[index] ?? text("label") ?? "", inner()));
const oneCard = ({ text, inner }: Component) => block(card(text("title"), text("href"), inner()));
const renamed =
  (name: string) =>
  ({ source }: Component) =>
    source.replace(/^<[\w.]+/, `<${name}`).replace(/<\/[\w.]+>$/, `</${name}>`);
const element =
  (name: string) =>
  ({ inner }: Component) =>
    `${tag(name)}${inner().includes("\n") || inner().startsWith("<t") ? `\n${inner()}\n` : inner()}</${name}>`;

const COMPONENTS: Components = {
  Callout({ text, inner }) {
    const type = text("type") ?? "";
    // The emoji was its only title.
    return block(
      callout(
        Object.hasOwn(CALLOUTS, type) ? CALLOUTS[type]! : "tip",
        text("title") ?? "",
        inner().replace(/^(?=[\p{L}\p{N}*_[])(?!\d+\.|\* )/u, text("emoji") ? `${text("emoji")} ` : ""),
      ),
    );
  },
  Tabs: ({ text, texts, inner }) => block(tabs([inner()], text("storageKey") && groupOf(texts("items")))),
  Tab: oneTab,
  "Tabs.Tab": oneTab,
  Cards: ({ inner }) => block(cards(inner())),
  Card: oneCard,
  "Cards.Card": oneCard,
  Steps: stepsOf,
  FileTree: ({ children }) => block(around("FileTree", fileList(children))),
  Bleed: ({ inner }) => block(inner()),
  ImageZoom: renamed("Image"),
  Table: element("table"),
  ...Object.fromEntries(
    ["Tr", "Th", "Td"].flatMap((name) => [name, `Table.${name}`].map((each) => [each, element(name.toLowerCase())])),
  ),
  Code: element("code"),
};

const OWN_ID = /[ \t]*\[#([^\]\n]+)\](?=[ \t]*$)/;
/** It named the language in which to colour a code span. */
const SPAN_LANGUAGE = /\{:\.?[\w.-]+\}(?= ?`+$)/;

/** Braces kept MDX from putting a paragraph into a heading's tag. */
const WRAPPED_TITLE = /^\{(<h1\b[^{}\n]*<\/h1>)\}$/m;
const ONLY_COMMENT = /^\{\n(\/\/.*\n)+\}\n(?=\{<h1\b)/m;

function convertMarks(written: string, conversion: Conversion, isMdx: boolean): string {
  if (!/\[#|\{:|filename=/.test(written)) return written;
  const { text, tree } = (isMdx && asMdx(written, conversion)) || { text: written, tree: parse(written) };
  const edits = nodesOf(tree).flatMap((node) => {
    const pattern = { heading: OWN_ID, inlineCode: SPAN_LANGUAGE, code: /(?<=^\s*(?:```|~~~).*)\bfilename=/ }[
      node.type as string
    ];
    const match = pattern?.exec(sourceOf(text, node));
    if (!match) return [];
    const start = rangeOf(node).start + match.index;
    const own =
      node.type === "heading"
        ? ` {#${slug(match[1]!)}}`
        : node.type === "inlineCode"
          ? ""
          : /(```|~~~) *$/.test(text.slice(start - 5, start))
            ? "text title="
            : "title=";
    return editOf({ start, end: start + match[0].length }, own);
  });
  return applyEdits(text, edits);
}

/** The site's own list of posts. A blog's page has one here. */
const POST_LIST = /^<\w*(Blog|Post|Article)\w*\b[^<>]*\/>$/gm;

export function convert(source: string, conversion: Conversion): string {
  const { blog } = conversion.page.original ?? conversion.page;
  const body = blog
    ? source.replace(POST_LIST, (list) => conversion.leave("layout", list, "the blog has a list of its own"))
    : source;
  const isMdx = /\.mdx$/i.test(conversion.page.file);
  const text = convertMarks(
    isMdx && !inCode(body)(body.search(WRAPPED_TITLE))
      ? body.replace(ONLY_COMMENT, "").replace(WRAPPED_TITLE, "$1")
      : body,
    conversion,
    isMdx,
  );
  return isMdx
    ? convertMdx(rewriteComponents(text, conversion, { components: COMPONENTS, packages: PACKAGES }), conversion)
    : text;
}
