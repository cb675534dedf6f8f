// Most of VitePress's Markdown is ours too. Its includes only need their files.
import { PAGE_EXTENSION } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import type { Conversion } from "../../text/conversion";
import { applyEdits, type Edit } from "../../text/edits";
import { rewriteFences } from "../../text/fences";
import { findIncluded } from "../../text/includes";
import { inCode, nodesOf, parse, rangeOf, within } from "../../text/parse";

const INCLUDE =
  /(?=<<<)(?<=^[ \t>]*(?:(?:[-*+]|\d+\.) +)?)<<< *([^\s#{[][^#{[\n]*?)(?=[#{[]| +[{[]| *$).*|<!--\s*@include:\s*([^#{\n]+?)(?:#[^\s{]+)?(?:\{[\d,]*\})?\s*-->/gm;

export function convertIncludes(text: string, conversion: Conversion): string {
  if (!/<<<|@include:/.test(text)) return text;
  const isInCode = inCode(text);
  // In these a directive is an example, here as there.
  const isExample = within(
    nodesOf(parse(text))
      .filter(
        (node) =>
          node.type === "inlineCode" || (node.type === "code" && /^(|mdx?|markdown|html|te?xt)$/.test(node.lang ?? "")),
      )
      .map(rangeOf),
  );
  const edits = [...text.matchAll(INCLUDE)].flatMap(({ 0: source, 1: code, 2: other, index: start }): Edit[] => {
    if (code ? isInCode(start) : isExample(start)) return [];
    const written = (code ?? other)!;
    const range = { start, end: start + source.length };
    const found = findIncluded([conversion.pathOf(written.replace(/^@\/?/, "@/"))], source, conversion);
    if (typeof found === "string") return [{ ...range, text: found }];
    const { workshop, page } = conversion;
    const isPartial = other && !isInCode(start) && PAGE_EXTENSION.test(found.file);
    const path = isPartial ? workshop.partial(found.file, page) : workshop.copy(found.file);
    if (!path) return [{ ...range, text: conversion.leave("include", source, "it leads back to itself") }];
    const meant = written.startsWith("@")
      ? posix.normalize(written.replace(/^@\/?/, ""))
      : posix.join(posix.dirname(page.path), written);
    return meant === path && /^[@.]/.test(written)
      ? []
      : [{ ...range, text: source.replace(written, () => conversion.wayTo(path)) }];
  });
  return applyEdits(text, edits);
}

/** Twoslash hid its orders and whatever they cut away. The types that it showed are gone with it. */
export const withoutTwoslash = (text: string, conversion: Conversion): string =>
  !/twoslash|-vue/.test(text)
    ? text
    : rewriteFences(text, ({ info, code }) => {
        if (!/\btwoslash\b/.test(info)) return { info: info.replace(/^(\w+)-vue\b/, "$1") };
        const shown = code
          .replace(/^[^]*^[ \t]*\/\/ ?---cut(-before)?---\n/m, "")
          .replace(/\n[ \t]*\/\/ ?---cut-after---[^]*$/, "")
          .replace(/^[ \t]*\/\/ ?---cut-start---[^]*?---cut-end---\n?/gm, "")
          .replace(/^[ \t]*\/\/ *(\^[?|^]+.*|@(?!ts-|filename)[a-z]\w+(:.*)?)(\n|$)/gm, "");
        return conversion.did("code blocks", { info: info.replace(/ *\btwoslash\b/, ""), code: shown.trimEnd() });
      });

/** The `== Label` lines of the plugin that most VitePress sites have for tabs. */
export function convertTabs(text: string, conversion: Conversion): string {
  if (!/^\s*== /m.test(text)) return text;
  const isInCode = inCode(text);
  const open: { isTabs: boolean; hasTab?: boolean }[] = [];
  return text.replace(
    /^([ \t>]*)(?::{3,} *([a-z-]*).*|={2,} (.+))$/gm,
    (line, prefix: string, name: string | undefined, label: string | undefined, at: number) => {
      const top = open.at(-1);
      const end = top?.hasTab ? `${prefix}:::\n` : "";
      if (isInCode(at + prefix.length)) return line;
      if (label) return top?.isTabs ? ((top.hasTab = true), `${end}${prefix}::: tab ${label}`) : line;
      if (name) return (open.push({ isTabs: name === "tabs" && conversion.did("tabs", true) }), line);
      return (open.pop(), end + line);
    },
  );
}
