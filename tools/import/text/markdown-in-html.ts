// Python-Markdown and kramdown read Markdown inside an element that has the attribute `markdown`. Here blank lines do that.
import { linesOf } from "gatsby-plugin-docs-navigation/tools";
import type { Conversion } from "./conversion";
import { block, editOf, type Replacement } from "./edits";
import { scanTags } from "./html-tags";
import { isFenced, parse, rangeOf, sourceOf } from "./parse";
import { rewriteTags, type Tag } from "./tags";

const ATTRIBUTE = /\smarkdown(?:=(?:"[^"]*"|'[^']*'|\w+))?(?=[\s/>]|$)/;
const ENDS_HTML = /<\/(div|p|table|figure|details|section|center|ul|ol|h[1-6]|iframe|video)>$|^<(br|hr|img)\b[^<>]*>$/;
const HOLDS_WORDS = /^(span|p|h[1-6]|summary|a|small|figcaption|t[dh]|li|dt)$/;

/** There HTML ended with its element. Here it would take in the lines below, up to a blank one. */
function partHtml(text: string): string {
  if (!/^[\s>]*</m.test(text)) return text;
  const lines = [...linesOf(text)];
  // An element of a sentence started no block of HTML there, even on a line of its own.
  const opensSentence = (at: number): boolean => {
    if (!/^[ \t>]*<(span|a|small|b|i|em|strong|sup|sub)\b[^<>]*>\s*$/.test(lines[at]?.line ?? "")) return false;
    const below = lines.slice(at + 1, at + 6).map(({ line }) => line.replace(/^[ \t>]*/, ""));
    return /^(?:(?!<|```|~~~).+\n)*?(?!<|```|~~~).*[*_[`]/.test(below.join("\n"));
  };
  return lines
    .map(({ line, language }, index) => {
      const [, prefix = "", html = ""] = /^([ \t>]*)(<.*>)\s*$/.exec(line) ?? [];
      const below = lines[index + 1]?.line ?? "";
      const next = html && language === undefined && below.startsWith(prefix) ? below.slice(prefix.length) : "";
      const isParted =
        ATTRIBUTE.test(html) && !html.includes("</")
          ? /^\s*(```|~~~)/.test(next)
          : ENDS_HTML.test(html) && (/^[^\s<{]/.test(next) || (next.startsWith("<") && opensSentence(index + 1)));
      return isParted ? `${line}\n${prefix.trimEnd()}` : opensSentence(index) && html && next ? `${line}\ufddf` : line;
    })
    .join("\n")
    .replace(/\ufddf\n[ \t>]*/g, " ");
}

/** There a blank line did not end an element, so indented tags after one were no code. */
function withoutIndents(text: string): string {
  if (!/\n[ \t]*\n( {4}|\t)\s*</.test(text)) return text;
  let depth = 0;
  const edits = parse(text).children.flatMap((node) => {
    const source = sourceOf(text, node);
    const isInside = node.type === "code" && depth > 0 && !isFenced(text, node) && source.trimStart().startsWith("<");
    const tags =
      node.type === "html" || isInside
        ? source.matchAll(/<(\/?)(?:div|table|section|ul|ol|figure|details|form)\b[^<>]*>/g)
        : [];
    for (const [, slash] of tags) depth = Math.max(0, depth + (slash ? -1 : 1));
    const start = text.lastIndexOf("\n", rangeOf(node).start) + 1;
    return isInside ? editOf({ start, end: rangeOf(node).end }, source.replace(/^[ \t]+/gm, "")) : [];
  });
  return edits.reduceRight(
    (result, { start, end, text: own }) => result.slice(0, start) + own + result.slice(end),
    text,
  );
}

/** `special` may give something else for an element. */
export function markdownInHtml(text: string, conversion: Conversion, special?: (tag: Tag) => Replacement): string {
  const parted = partHtml(text);
  if (!text.includes("markdown")) return withoutIndents(parted);
  const opened = rewriteTags(parted, {
    scan: (part) => scanTags(part, (_, rest) => ATTRIBUTE.test(rest)),
    handlers: {},
    otherwise(tag) {
      const opening = tag.opening.replace(ATTRIBUTE, "");
      if (!tag.closing) return opening;
      if (opening === tag.opening)
        return tag.inner() === tag.raw ? undefined : `${opening}\n${tag.inner()}\n${tag.closing}`;
      conversion.did("blocks of HTML", "");
      if (HOLDS_WORDS.test(tag.name) && !tag.isBlock) return opening + tag.inner() + tag.closing;
      // An element of HTML takes in all up to the next blank line.
      const inner = tag.inner().replace(/(?<=<\/(?:summary|figcaption)>)\n(?=.)|(?<=.)\n(?= *<figcaption)/g, "\n\n");
      return special?.(tag) ?? block(`${opening}\n\n${inner}\n\n${tag.closing}`);
    },
  });
  return withoutIndents(opened);
}
