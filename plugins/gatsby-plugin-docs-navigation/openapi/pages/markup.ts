// The small parts of every page.
import { MARKDOWN } from "../../base/components";
import { asText } from "../../base/values";
import { linesToHtml, type Token } from "../../markdown/code/code-lines";
import type { BodyElement, BodyNode } from "../../types";
import type { Api } from "../described";
import type { Text } from "../spec/spec";
import type { Operation } from "../spec/types";

/** Only a text with a link or a tag can have a problem, which needs its line. */
const NEEDS_PLACE = /\]\(|\]:|</;
/** Redoc's link to a heading of the overview, which is that heading's own anchor here. */
const TO_SECTION = /(?<=\]\(#|href="#)section\/(?:[^\s)"/]+\/)*/g;

/** Redoc's tags, on lines of their own. The overview has the schemes, and a schema has its page. */
const SCHEMES_TAG = /^ *<(SecurityDefinitions|security-definitions) *\/> *$/gm;
const SCHEMA_TAG = /^ *<SchemaDefinition\s[^<>]*?schemaRef=["'](#\/[\w./-]*\/([\w.-]+))["'][^<>]*\/> *$/gm;

const withoutRedoc = (text: string) =>
  text.replace(TO_SECTION, "").replace(SCHEMES_TAG, "").replace(SCHEMA_TAG, "[$2]($1)");

/** Its first headings get `level`. Without one, they are only bold. */
export function prose(given: Text | undefined, { spec }: Api, level?: number): BodyNode[] {
  if (!given) return [];
  const { text, owner, key } = given;
  const place = NEEDS_PLACE.test(text) ? spec.placeOf(owner, key) : undefined;
  return [[MARKDOWN, { level, ...place }, place ? withoutRedoc(text) : text]];
}

export const code = (text: string): BodyElement => ["code", null, text];

export const linkTo = (id: string, ...children: BodyNode[]): BodyElement => [
  "a",
  { href: `#${encodeURI(id)}` },
  ...children,
];

export const joined = (nodes: BodyNode[][], between: string): BodyNode[] =>
  nodes.flatMap((each, at) => (at > 0 ? [between, ...each] : each));

export const flag = (kind: string, text: string): BodyNode[] => [
  " ",
  ["span", { className: `api-flag ${kind}` }, text],
];

export const methodOf = ({ method }: Operation): BodyElement => [
  "span",
  { className: "badge", "data-badge": method },
  method,
];

/** A list, or nothing. */
export const listOf = (className: string, items: BodyNode[]): BodyElement[] =>
  items.length > 0 ? [["ul", { className }, ...items]] : [];

/** A line such as "Default: 10", or nothing. */
export const fact = (name: string, nodes: BodyNode[]): BodyElement[] =>
  nodes.length > 0 ? [["p", { className: "api-fact" }, `${name}: `, ...nodes]] : [];

/** An address that the spec gives. It may be anything, so only the web's and mail's become links. */
export function address(given: unknown, text = asText(given)): BodyNode[] {
  const href = asText(given);
  return href && /^(https?:\/\/|mailto:)/i.test(href) ? [["a", { href }, text!]] : text ? [text] : [];
}

export function externalDocs(given: unknown, api: Api): BodyNode[] {
  const { url, description } = api.spec.fields(given);
  return asText(url) ? [["p", null, ...address(url, asText(description) ?? api.say("More information"))]] : [];
}

/** The roles of the words in JSON and in our own samples. A grammar would take longer than all the rest of a page. */
const TOKEN =
  /(?<function>"(?:[^"\\\n]|\\.)*"(?=:))|(?<string>"(?:[^"\\\n]|\\.)*"|'[^']*'|\\')|(?<comment>\/\/.*)|(?<keyword>\b(?:const|await|new|import|from|curl)\b)|(?<parameter>(?<= )--?[a-zA-Z][\w-]*)|(?<constant>-?\b\d[\d.e+-]*|\b(?:true|false|null|True|False|None)\b)|[a-zA-Z_]\w*|[^]/g;

function tokensOf(text: string): Token[][] {
  const lines: Token[][] = [[]];
  for (const { 0: word, groups } of text.matchAll(TOKEN)) {
    let role: string | undefined;
    for (const name in groups) if (groups[name] !== undefined) role = name;
    for (const [at, part] of word.split("\n").entries()) {
      if (at > 0) lines.push([]);
      const last = lines.at(-1)!.at(-1);
      if (last && last.role === role) last.text += part;
      else lines.at(-1)!.push({ text: part, role });
    }
  }
  return lines;
}

/** Colours take four times the room of the text. */
const LONGEST_COLOURED = 12_000;

export function codeBlock(text: string, language: string, title?: string): BodyElement {
  const isColoured = /^(json|sh|js|python)$/.test(language) && text.length <= LONGEST_COLOURED;
  const lines = isColoured ? tokensOf(text) : text.split("\n").map((line) => [{ text: line }]);
  const props = { className: `language-${language}`, dangerouslySetInnerHTML: { __html: linesToHtml(lines) } };
  return ["pre", { "data-language": language, "data-title": title }, ["code", props]];
}

/** One panel needs no tabs. */
export function tabs(panels: [label: string, nodes: BodyNode[]][], groupId?: string): BodyNode[] {
  if (panels.length <= 1) return panels[0]?.[1] ?? [];
  return [["Tabs", { groupId }, ...panels.map(([label, nodes]): BodyElement => ["TabItem", { label }, ...nodes])]];
}

/** On a wide screen `aside` stands beside the others, and on a narrow one between them. */
export function columns(lead: BodyNode[], aside: BodyNode[], details: BodyNode[] = []): BodyNode[] {
  const parts: BodyElement[] = [
    ["div", { className: "api-lead" }, ...lead],
    ["div", { className: "api-aside", search: false }, ...aside],
    ["div", { className: "api-details" }, ...details],
  ];
  return [["div", { className: "api-columns" }, ...parts.filter((part) => part.length > 2)]];
}
