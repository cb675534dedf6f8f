import { valueAt } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { attributeLists } from "../../text/attribute-lists";
import { definitionLists } from "../../text/definitions";
import { htmlButtons } from "../../text/drawn";
import { block, extract, replaceNodes } from "../../text/edits";
import { rewriteFences } from "../../text/fences";
import { bracketFormulas, doubleDollars } from "../../text/formulas";
import { awesomeTags } from "../../text/icons";
import { findIncluded, withoutFrontmatter } from "../../text/includes";
import { keptPartial } from "../../text/kept-includes";
import { inCode, inMarkedCode, rangeOf, within } from "../../text/parse";
import { rewriteTags, tokenOf, type TagSyntax } from "../../text/tags";
import { callout, fence } from "../../text/write";
import { book } from "./shortcodes/book";
import { builtIn, infoOf } from "./shortcodes/built-in";
import type { Context } from "./shortcodes/context";
import { docsy } from "./shortcodes/docsy";
import { hextra } from "./shortcodes/hextra";
import { fromTemplate } from "./shortcodes/own";

/** The first form is one written as a comment, which has no name. */
const SHORTCODE =
  /\{\{[<%](?:\/\*[^]*?\*\/[>%]\}\}|\s*(?<end>\/?)\s*(?<name>[\w./-]*\w)(?<rest>(?:"(?:\\.|[^"\\])*"|`[^`]*`|[^"`]){0,5000}?)(?<alone>\/?)\s*[>%]\}\})/g;

/** Hugo reads shortcodes inside code too. */
const scan: TagSyntax["scan"] = (text) => {
  if (!/\{\{[<%]/.test(text)) return [];
  const isInCode = inMarkedCode(text);
  // What one wrote into a comment was never seen.
  const comments = [...text.matchAll(/<!--[^]*?(-->|$)/g)].filter(({ index, 1: end }) => end && !isInCode(index));
  const isUnseen = within(comments.map(({ index, 0: comment }) => ({ start: index, end: index + comment.length })));
  return [...text.matchAll(SHORTCODE)]
    .map(tokenOf)
    .flatMap((token) => (token.name && !isUnseen(token.start) ? { ...token, isInCode: isInCode(token.start) } : []));
};

/** A shortcode written as a comment showed as itself. In a sentence, its braces get a backslash to stay text. */
function unescape(text: string): string {
  if (!/\{\{[<%]\/\*/.test(text)) return text;
  const isInCode = inCode(text);
  return text.replace(
    /\{\{([<%])\/\*([^]*?)\*\/([>%])\}\}/g,
    (_, start: string, inner: string, end: string, at: number) =>
      `{{${isInCode(at) ? "" : "\\"}${start}${inner}${end}}}`,
  );
}

/** Hugo lets an alert have a title without a sign before it. */
const titledAlerts = (text: string) =>
  !/\[!\w+\] +\S/.test(text)
    ? text
    : replaceNodes(text, (node) => {
        const [, type, title, rest] =
          (node.type === "blockquote" && /^> ?\[!(\w+)\] +(\S.*)\n?([^]*)/.exec(extract(text, rangeOf(node), ""))) ||
          [];
        return type && node.position!.start.column === 1
          ? block(callout(type.toLowerCase(), title, rest!.replace(/^ *> ?/gm, "")))
          : undefined;
      });

export function convert(body: string, given: Omit<Context, "read" | "include">, contentFolder: string): string {
  const { conversion, config, params } = given;
  const above: string[] = [];
  const context: Context = {
    ...given,
    read(path, directive) {
      const page = /\.md$|\/[^.]*$|^[^.]*$/.test(path) ? given.find(path) : undefined;
      const bases = [
        posix.dirname(conversion.page.file),
        config.site,
        contentFolder,
        `${config.site}/assets`,
        `${config.site}/static`,
      ];
      return findIncluded(
        [...bases.map((base) => posix.join(base, path)), ...(page ? [page.file] : [])],
        directive,
        conversion,
        above,
      );
    },
    include({ file, text }, { isBlock, isInCode }) {
      // Its shortcodes may ask about the page.
      const kept = isBlock && !isInCode && !text.includes("{{") && keptPartial({ file, text }, conversion);
      if (kept) return kept;
      above.push(file);
      const result = rewriteTags(withoutFrontmatter(text), syntax);
      above.pop();
      return result;
    },
  };
  const syntax: TagSyntax = {
    scan,
    handlers: Object.assign({}, ...[book, hextra, docsy, builtIn].map((shortcodes) => shortcodes(context))),
    otherwise(tag) {
      const text = fromTemplate(tag, context);
      // Whatever its template, one that names a page where a URL belongs gave that page's.
      const url = text === undefined && tag.isTarget && tag.args[0] ? given.find(tag.args[0])?.url : undefined;
      if (url) return conversion.did("links", url);
      return text === undefined
        ? conversion.leaveTag("shortcode", tag)
        : // A line that is one tag of HTML would make HTML of the lines below it.
          { text, isBlock: tag.isBlock && /\n|^<[^<>]*>$|^<(div|p|h[1-6]|table|[uo]l)\b/.test(text) };
    },
  };

  let text = rewriteFences(rewriteTags(body, syntax), ({ info, code }) => {
    const [, language = "", options] = /^([\w+#.-]*)\s*\{(.*[=.#].*)\}$/.exec(info) ?? [];
    if (info === "katex" || info === "chem") return { whole: fence("math", code) };
    return options ? conversion.did("code blocks", { info: infoOf(language, options) }) : undefined;
  });
  if (valueAt(config.fields, "markup.goldmark.extensions.passthrough.enable") === true || params.math === true)
    text = doubleDollars(bracketFormulas(text, conversion), conversion);
  text = awesomeTags(htmlButtons(text, conversion), conversion);
  // Hugo Book's newer way to write a hint is a quote with a class.
  const onBlock: Parameters<typeof attributeLists>[1]["onBlock"] = (node, { classes }, source) =>
    node.type === "blockquote" && classes.includes("book-hint")
      ? callout(classes.at(-1)!, "", source.replace(/^ *> ?/gm, ""))
      : undefined;
  return unescape(
    attributeLists(
      definitionLists(titledAlerts(text), conversion),
      { form: "any", isInline: false, onBlock },
      conversion,
    ),
  );
}
