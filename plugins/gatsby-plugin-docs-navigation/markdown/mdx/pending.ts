// The words of an expression may come from another file: from imported JSON, or from the props that a partial is given.
// Until then one private character stands for each in the title, the outline and the other texts of a document.
import { escapeHtml } from "../../base/html";
import { escapeMarkdown } from "../for-tools";
import type { Document } from "../types";
import { literal, type Lookup } from "./literals";

const FIRST = 0x10_f000;
const STAND_IN = /[\u{10f000}-\u{10fffd}]/gu;
const MOST = 0xffe;

/** Adds the expression to `pending`, and gives its character. */
export function standInFor(code: string, pending: string[]): string | undefined {
  if (!pending.includes(code) && pending.length < MOST) pending.push(code);
  return pending.includes(code) ? String.fromCodePoint(FIRST + pending.indexOf(code)) : undefined;
}

/** What React shows of a value, if that is words. */
export const wordsFor = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? String(value) : undefined;

/** The code of a prop, as a literal if its value is known. */
export function settled(code: string, lookup: Lookup): string {
  const known = literal(code, lookup);
  return known ? JSON.stringify(known.value) : code;
}

/** The document with the words that `lookup` knows. With `isLast`, those that it does not know are left out. */
export function withValues(document: Document, lookup: Lookup, isLast: boolean): Document {
  const { pending = [], uses } = document;
  if (pending.length === 0 && !uses) return document;
  const words = pending.map((code) => wordsFor(literal(code, lookup)?.value));
  const fill = (text: string, write = (known: string) => known, unknown = (_code: string) => "") =>
    text.replace(STAND_IN, (standIn) => {
      const index = standIn.codePointAt(0)! - FIRST;
      if (words[index] !== undefined) return write(words[index]);
      return isLast && index < pending.length ? unknown(pending[index]!) : standIn;
    });
  const line = (text = "") => fill(text).replace(/\s+/g, " ").trim();
  return {
    ...document,
    pending: isLast ? undefined : document.pending,
    uses: uses?.map((use) => ({ ...use, props: use.props.map(([name, code]) => [name, settled(code, lookup)]) })),
    firstHeading: line(document.firstHeading) || undefined,
    summary: line(document.summary) || undefined,
    headings: document.headings.map((item) => ("id" in item ? { ...item, text: line(item.text) } : item)),
    searchHtml: fill(document.searchHtml, escapeHtml),
    markdown: fill(document.markdown, escapeMarkdown, (code) => `{${code}}`),
  };
}
