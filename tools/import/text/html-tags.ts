// Components in Markdown that is no MDX: Vue's, and those that a preprocessor read.
import { htmlTagNames } from "html-tag-names";
import { inCode, inLiteral, inMatches } from "./parse";
import { tokenOf, type Token } from "./tags";

const HTML = new Set(htmlTagNames);
const TAG =
  /(?<!\\)<(?<end>\/?)(?<name>[a-z][\w.-]*)(?=[\s/>])(?<rest>(?:[^<>=]|=(?:\s*"[^"]*"|\s*'[^']*'|(?!\s*["']))){0,3000}?)(?<alone>\/?)>/gi;

export const isHtmlName = (name: string): boolean => HTML.has(name.toLowerCase()) && !/^[A-Z][a-z]{2}/.test(name);

/** The tags outside code whose names are wanted. One that neither has an end nor ends itself, as in `List<String>`, is text. */
export function scanTags(text: string, isWanted: (name: string, rest: string) => boolean): Token[] {
  const all = [...text.matchAll(TAG)].map(tokenOf);
  const names = new Set(all.flatMap(({ name, rest }) => (isWanted(name, rest) ? name : [])));
  if (names.size === 0) return [];
  const [isLiteral, isInCode, isTarget] = [inLiteral(text), inCode(text), inMatches(text, /\]\(<[^>\n]*>/g)];
  // Of a script or a style only the inside is literal.
  const tokens = all.filter(
    ({ name, start }) =>
      names.has(name) && !isTarget(start) && !(/^(script|style)$/.test(name) ? isInCode : isLiteral)(start),
  );
  const has = (type: Token["type"]) => new Set(tokens.flatMap((token) => (token.type === type ? token.name : [])));
  const [opened, closed] = [has("open"), has("close")];
  return tokens.filter(({ type, name }) => type === "alone" || (opened.has(name) && closed.has(name)));
}
