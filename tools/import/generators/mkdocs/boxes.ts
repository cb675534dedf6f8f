// The blocks that extensions add: callouts, tabs, and what a plugin fills in.
import { asText } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, parseYaml } from "../../old/data";
import { definitionLists } from "../../text/definitions";
import { dedent, indentOf } from "../../text/edits";
import { around, callout, details, groupOf, tab, tabs } from "../../text/write";
import { indented, type BlockRules, type Reader } from "./reader";
import { unicodeSlug } from "./slugs";

export const admonition: Reader = (lines, at, convert, { conversion }) => {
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

export const tabbed: Reader = (lines, at, convert, rules) => {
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
export const slashed: Reader = (lines, at, convert, rules) => {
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
export const fromCode: Reader = (lines, at, _, { conversion }) => {
  const [, level, name] = /^ {0,3}(#+ )?:::(?: |(?=\w+\.))(?!tabs?\b)([\w.:/-]+) *$/.exec(lines[at]!) ?? [];
  if (!name) return undefined;
  const { end } = indented(lines, at, indentOf(lines[at]!) + 1);
  const comment = conversion.leave("generated", lines.slice(at, end).join("\n"));
  return {
    end,
    isBlock: true,
    text: `${comment}\n\n${level ? `${level}\`${name}\` {#${name}}` : `<a id="${name}"></a>\`${name}\``}`,
  };
};
