// The marks inside a sentence, of Material and of the PyMdown extensions.
import type { Conversion } from "../../text/conversion";
import { replaceInProse, replaceNodes } from "../../text/edits";
import { awesome, icon } from "../../text/icons";
import { sourceOf } from "../../text/parse";
import { capitalize } from "../../text/write";
import type { Config } from "./config";

const KEYS: Record<string, string> = {
  cmd: "Cmd",
  ctrl: "Ctrl",
  del: "Del",
  esc: "Esc",
  up: "↑",
  down: "↓",
  left: "←",
  right: "→",
  plus: "+",
  minus: "-",
  period: ".",
  comma: ",",
  slash: "/",
};

function keyOf(written: string): string {
  const name = written.replace(/^arrow-/, "");
  return /^["']/.test(name)
    ? name.slice(1, -1)
    : Object.hasOwn(KEYS, name)
      ? KEYS[name]!
      : name.split("-").map(capitalize).join(" ");
}

const KEY = String.raw`(?:[\w-]+|"[^"\n]+"|'[^'\n]+')`;

/** By extension: a pattern, and what its match becomes. */
const MARKS: [extension: string, pattern: RegExp, replace: (match: string[]) => string][] = [
  ["critic", /\{~~([^]{0,1000}?)~>([^]{0,1000}?)~~\}/g, ([, old, fresh]) => `<del>${old}</del><ins>${fresh}</ins>`],
  [
    "critic",
    /\{(\+\+|--|==)([^]{0,3000}?)\1\}/g,
    ([, sign, text]) =>
      ["<", "</"].map((start) => `${start}${sign === "++" ? "ins" : sign === "--" ? "del" : "mark"}>`).join(text),
  ],
  ["critic", /\{>>([^]{0,1000}?)<<\}/g, ([, text]) => `<small>(${text!.trim()})</small>`],
  [
    "keys",
    new RegExp(String.raw`(?<![\w+\\])\+\+(${KEY}(?:\+${KEY})*)\+\+`, "g"),
    ([, keys]) =>
      keys!
        .match(new RegExp(KEY, "g"))!
        .map((key) => `<kbd>${keyOf(key)}</kbd>`)
        .join("+"),
  ],
  [
    "mark",
    /(?<![\w\\=])==(?![\s=])((?:(?!\n\n|==)[^]){1,1000}?)(?<!\s)==(?![\w=])/g,
    ([, text]) => `<mark>${text}</mark>`,
  ],
  [
    "caret",
    /(?<![\w\\^])\^\^(?![\s^])((?:(?!\n\n|\^\^)[^]){1,1000}?)(?<!\s)\^\^(?![\w^])/g,
    ([, text]) => `<ins>${text}</ins>`,
  ],
  ["caret", /(?<![\\^[])\^([^\s^[\]$]{1,50})\^(?!\^)/g, ([, text]) => `<sup>${text}</sup>`],
  ["tilde", /(?<![\\~])~([^\s~/]{1,50})~(?!~)/g, ([, text]) => `<sub>${text}</sub>`],
];

const SETS: Record<string, (name: string) => string[]> = {
  material: (name) => [`mdi:${name}`],
  octicons: (name) => [`octicon:${name}`],
  lucide: awesome,
  simple: (name) => [`simple-icons:${name}`, ...awesome(name)],
  fontawesome: (name) => [`fa6-${name.replace("-", ":")}`, ...awesome(name.replace(/^\w+-/, ""))],
};

export function convertInline(body: string, conversion: Conversion, { extensions }: Config): string {
  let text = body;
  for (const [extension, pattern, replace] of MARKS) {
    if (extensions.has(extension))
      text = replaceInProse(text, pattern, (match) => conversion.did("marks in text", replace(match)));
  }
  text = replaceInProse(text, /:(material|octicons|fontawesome|simple|lucide)-([\w-]+):/g, ([source, set, name]) =>
    icon(SETS[set!]!(name!), source, conversion),
  );
  text = replaceInProse(text, /^\[TOC\]$/gm, () => "[[toc]]");
  if (!extensions.has("inlinehilite") || !/`(#!|:::)\w/.test(text)) return text;
  return replaceNodes(text, (node) =>
    node.type === "inlineCode" ? sourceOf(text, node).replace(/^(`+)(?:#!|:::)[\w+#.-]+\s+(?=\S)/, "$1") : undefined,
  );
}
