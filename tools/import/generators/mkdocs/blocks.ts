// Python-Markdown nests by four spaces, which CommonMark would take for code. So its blocks are read here, line by line,
// each inside the one around it. A block in which nothing changes keeps its lines.
import { fieldsOf, parseYaml } from "../../old/data";
import { asText } from "../../plugin";
import { readAttributes } from "../../text/attribute-lists";
import type { Conversion } from "../../text/conversion";
import { definitionLists } from "../../text/definitions";
import { dedent, indentOf } from "../../text/edits";
import { around, callout, codeInfo, details, groupOf, tab, tabs } from "../../text/write";
import { unicodeSlug } from "./slugs";

export interface BlockRules {
  conversion: Conversion;
  hasDefinitions: boolean;
  linksTabs: boolean;
  /** The anchor of the last heading that was read. */
  section?: string;
}

/** What a reader made of the lines from its start up to `end`. Without `text` they stay as they are. */
type Read = { end: number; text?: string; isBlock?: boolean } | undefined;
type Reader = (lines: string[], at: number, convert: (text: string) => string, rules: BlockRules) => Read;

const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})(.*)/;
const untab = (line: string) => line.replace(/^[ \t]+/, (gap) => gap.replace(/ {0,3}\t/g, "    "));
const depthOf = (line: string) => indentOf(untab(line));

/** The lines after `at` that are indented by at least `depth`, without that indent. */
function indented(lines: string[], at: number, depth: number): { end: number; body: string } {
  let end = at + 1;
  for (let next = end; next < lines.length && (!lines[next]!.trim() || depthOf(lines[next]!) >= depth); next++)
    if (lines[next]!.trim()) end = next + 1;
  return {
    end,
    body: lines
      .slice(at + 1, end)
      .map((line) => untab(line).slice(depth))
      .join("\n"),
  };
}

export function plainInfo(written: string): string {
  if (!/^\{|hl_lines|linenums|\{ *[.#]/.test(written)) return written;
  const { classes, values } = readAttributes(written.replace(/[{}]/g, " "));
  const language = /^[\w+#-]+(?![\w=])/.exec(written)?.[0] ?? classes[0] ?? "";
  return codeInfo(language, {
    title: values.title,
    marked: values.hl_lines,
    firstLine: values.linenums ? parseInt(values.linenums) || 1 : undefined,
  });
}

const fenced: Reader = (lines, at, _, { conversion }) => {
  const [, marks, written = ""] = FENCE.exec(lines[at]!) ?? [];
  if (!marks) return undefined;
  const isEnd = (line: string) =>
    line.trim().startsWith(marks) && /^\s*([`~])\1*\s*$/.test(line) && depthOf(line) < depthOf(lines[at]!) + 4;
  let last = at + 1;
  while (last < lines.length && !isEnd(lines[last]!)) last++;
  const own = lines.slice(at, last + 1);
  const info = plainInfo(written.trim());
  // The sign after an annotation's number only hid its comment. The list below the block still explains it.
  const isExample = /^\s*(md|markdown)\b/.test(info);
  const code = own
    .slice(1)
    .map((line) => (isExample ? line : line.replace(/(?<=(?:#|\/\/|\/\*|<!--|--|;)\s*\(\d+\))!/, "")));
  const id = /\{.*#([\w-]+).*\}/.exec(written.replace(/"[^"]*"/g, ""))?.[1];
  const anchor = id ? [`${own[0]!.slice(0, indentOf(own[0]!))}<a id="${id}"></a>\n`] : [];
  const text = [...anchor, info === written.trim() ? own[0]! : own[0]!.replace(written, () => info), ...code].join(
    "\n",
  );
  return { end: last + 1, text: text === own.join("\n") ? undefined : conversion.did("code blocks", text) };
};

const admonition: Reader = (lines, at, convert, { conversion }) => {
  const [, sign, words, title] =
    /^ {0,3}(!!!|\?\?\?\+?) ?([\w-]+(?: +[\w-]+)*)? *(?:"(.*)")? *$/.exec(lines[at]!) ?? [];
  if (!sign || (words ?? title) === undefined) return undefined;
  const { end, body } = indented(lines, at, indentOf(lines[at]!) + 4);
  const folds = sign === "!!!" ? undefined : sign.endsWith("+") ? "open" : "closed";
  const text = words
    ? callout(words.split(" ")[0]!, title, convert(body), folds)
    : details(title!, convert(body), folds !== "closed");
  return { end, isBlock: true, text: conversion.did("callouts", text) };
};

const TAB = /^ {0,3}===([!+]*) +"(.*)" *$/;

function tabOf(label: string, body: string, { conversion, section }: BlockRules): string {
  // Material can give each tab an anchor, alone or after that of its section.
  const own = unicodeSlug(label.replace(/:[\w-]+:|`/g, ""));
  const isHeading = new RegExp(`^#+ +${own.replaceAll("-", ".")} *$`, "im").test(conversion.page.body);
  const id = [`${section}-${own}`, ...(isHeading ? [] : [own])].find((each) => conversion.workshop.anchors.has(each));
  return tab(label, id ? `<a id="${id}"></a>\n\n${body}` : body);
}

const tabbed: Reader = (lines, at, convert, rules) => {
  const all: [label: string, body: string][] = [];
  let end = at;
  for (let next = at; next < lines.length; next++) {
    const [, flags, label] = TAB.exec(lines[next]!) ?? [];
    if (!lines[next]!.trim() && all.length > 0) continue;
    if (label === undefined || (flags!.includes("!") && all.length > 0)) break;
    const own = indented(lines, next, indentOf(lines[next]!) + 4);
    all.push([label, convert(own.body)]);
    next = (end = own.end) - 1;
  }
  if (all.length === 0) return undefined;
  const text = tabs(
    all.map(([label, body]) => tabOf(label, body, rules)),
    rules.linksTabs ? groupOf(all.map(([label]) => label)) : "",
  );
  return { end, isBlock: true, text: rules.conversion.did("tabs", text) };
};

/** `/// name | title`, with options as YAML right below it. */
const slashed: Reader = (lines, at, convert, rules) => {
  const [, slashes, name = "", title] = /^ {0,3}(\/{3,}) *([\w-]+) *(?:\| *(.*))?$/.exec(lines[at]!) ?? [];
  const last = slashes ? lines.findIndex((line, index) => index > at && line.trim() === slashes) : -1;
  if (last < 0) return undefined;
  const [, header = "", rest = ""] = /^((?: {4}.*\S.*\n)*)([^]*)$/.exec(
    `${dedent(lines.slice(at, last).join("\n")).replace(/^.*\n?/, "")}\n`,
  )!;
  const options = /^ {4}\w+:/.test(header) ? fieldsOf(parseYaml(header)) : undefined;
  const body = convert(dedent(options ? rest : header + rest));
  const type = asText(options?.type);
  const made: Record<string, () => string> = {
    tab: () => tabOf(title ?? "", body, rules),
    details: () =>
      type
        ? callout(type, title, body, options?.open ? "open" : "closed")
        : details(title ?? "", body, options?.open === true),
    admonition: () => callout(type ?? "note", title, body),
    html: () => around(/^\w+/.exec(title ?? "")?.[0] ?? "div", body),
    define: () => definitionLists(body.replace(/^[-*] +/gm, ":   "), rules.conversion),
  };
  const text = Object.hasOwn(made, name)
    ? made[name]!()
    : name.endsWith("caption")
      ? around("small", body)
      : callout(name, title, body);
  return { end: last + 1, isBlock: true, text: rules.conversion.did(name === "tab" ? "tabs" : "callouts", text) };
};

/** mkdocstrings and mkdocs-click wrote this part of the page from the project's code. */
const fromCode: Reader = (lines, at, _, { conversion }) => {
  const [, level, name] = /^ {0,3}(#+ )?:::(?: |(?=\w+\.))(?!tabs?\b)([\w.:/-]+) *$/.exec(lines[at]!) ?? [];
  if (!name) return undefined;
  const { end } = indented(lines, at, indentOf(lines[at]!) + 1);
  const comment = conversion.leave("include", lines.slice(at, end).join("\n"), "a plugin wrote it from code");
  return {
    end,
    isBlock: true,
    text: `${comment}\n\n${level ? `${level}\`${name}\` {#${name}}` : `<a id="${name}"></a>\`${name}\``}`,
  };
};

/** A list item or a footnote. */
const item: Reader = (lines, at, convert) => {
  const [marker] = /^ {0,3}(?:[-*+]|\d+\.|\[\^[^\]]+\]:)[ \t]+/.exec(lines[at]!) ?? [];
  if (!marker) return undefined;
  const margin = indentOf(marker);
  // The lines of its first paragraph need no indent.
  let last = at;
  while (/^(?![-*+] |\d+\. |[#>|<[]|```|~~~|!!!|\?\?\?|===|:::|\/\/\/)\S/.test(lines[last + 1] ?? "")) last++;
  const { end } = indented(lines, last, margin + 1);
  const depth = lines
    .slice(last + 1, end)
    .reduce((least, line) => (line.trim() ? Math.min(least, depthOf(line)) : least), margin + 4);
  const own = [
    lines[at]!.slice(marker.length),
    ...lines.slice(at + 1, last + 1),
    ...lines.slice(last + 1, end).map((line) => untab(line).slice(depth)),
  ].join("\n");
  const text = convert(own);
  // Four spaces past the marker make code in CommonMark, and there only four past the item's own four did.
  const second = lines.slice(last + 1, end).find((line, index) => line.trim() && !lines[last + index]!.trim());
  const isShifted =
    second !== undefined &&
    depth === margin + 4 &&
    depthOf(second) >= marker.length + 4 &&
    depthOf(second) < margin + 8 &&
    !/^\s*([-*+]|\d+\.) /m.test(own.slice(0, own.indexOf(second.trim())));
  const gap = " ".repeat(
    marker.includes("^")
      ? margin + 4
      : Math.max(untab(marker).length, isShifted ? 0 : Math.min(depth, marker.length + 2)),
  );
  return { end, text: text === own && !isShifted ? undefined : marker + text.replace(/\n(?=.)/g, `\n${gap}`) };
};

const quote: Reader = (lines, at, convert) => {
  let end = at;
  while (/^ {0,3}>/.test(lines[end] ?? "")) end++;
  if (end === at) return undefined;
  const own = lines
    .slice(at, end)
    .map((line) => line.replace(/^ *> ?/, ""))
    .join("\n");
  const text = convert(own);
  return { end, text: text === own ? undefined : text.replace(/^/gm, "> ").replace(/^> $/gm, ">") };
};

/** What Python-Markdown read, and CommonMark would not without a space or a blank line. */
const loose: Reader = (lines, at) => {
  const [line, above = ""] = [lines[at]!, lines[at - 1]];
  if (/^#{1,6}[^\s#!\d]/.test(line) && !above.trim()) return { end: at + 1, text: line.replace(/^#+/, "$& ") };
  const isDefinition = (text: string) => /^ {0,3}\[[^\]^]+\]:/.test(text);
  return isDefinition(line) && /^ {0,3}[^\s#[]/.test(above) ? { end: at + 1, text: `\n${line}` } : undefined;
};

/** The lines of a comment, or of code in HTML, are no Markdown. */
const literalHtml: Reader = (lines, at) => {
  const [, comment, name] = /^ {0,3}<(?:(!--)|(pre|script|style)\b)/.exec(lines[at]!) ?? [];
  const last =
    (comment ?? name)
      ? lines.findIndex((line, index) => index >= at && line.includes(comment ? "-->" : `</${name}>`))
      : -1;
  return last < 0 ? undefined : { end: last + 1 };
};

const READERS = [fenced, admonition, tabbed, slashed, fromCode, item, quote, loose, literalHtml];
const MOST_DEPTH = 30;

export function convertBlocks(text: string, rules: BlockRules, depth = 0): string {
  if (depth > MOST_DEPTH) return text;
  const convert = (inner: string) => convertBlocks(inner, rules, depth + 1);
  const lines = text.split("\n");
  const result: string[] = [];
  for (let at = 0; at < lines.length;) {
    if (/^#+ /.test(lines[at]!)) rules.section = unicodeSlug(lines[at]!.replace(/^#+/, ""));
    let read: Read;
    // Deeper lines are code, unless they are a fence that its author indented.
    for (const reader of depthOf(lines[at]!) < 4 ? READERS : [fenced])
      if ((read = reader(lines, at, convert, rules))) break;
    const { end = at + 1, text: own, isBlock } = read ?? {};
    if (isBlock && result.at(-1)?.trim()) result.push("");
    result.push(own ?? lines.slice(at, end).join("\n"));
    if (isBlock && lines[end]?.trim()) result.push("");
    at = end;
  }
  const joined = result.join("\n");
  return rules.hasDefinitions ? definitionLists(joined, rules.conversion, convert) : joined;
}
