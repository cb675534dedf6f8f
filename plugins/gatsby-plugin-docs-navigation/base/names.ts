import { compareText } from "./problems";

export type Delimiters = false | ("__" | "-" | "." | "_" | " ")[];

const WORDS: Record<string, string> = { "+": "plus", "#": "sharp", "%": "percent", "&": "and" };
const DATE = /^\d\d?([-._ ])\d\d?\1(\d{4}|\d\d)(?![\p{L}\d])/u;

/** Separates an order prefix from a name. Dates, versions, years and status codes are not prefixes. */
export function splitPrefix(name: string, delimiters: Delimiters): { order?: number; rest: string } {
  const [, digits, gap, rest] = /^(\d+)(__|[ ]*[-._][ ]*| +)(.+)$/s.exec(name) ?? [];
  if (!digits || !gap || !rest || !delimiters) return { rest: name };
  const delimiter = gap.trim() || " ";
  if (!delimiters.some((allowed) => allowed === delimiter)) return { rest: name };
  if (delimiter === "__") return { order: Number(digits), rest };

  const zeroLed = /^0\d/.test(digits);
  const runsOn = /^\d/.test(rest) && gap.length === 1;
  const isVersion = gap === "." && /^x(?!\p{L})/iu.test(rest);
  const isPrefix = (zeroLed || (digits.length <= 2 && !runsOn)) && !isVersion && !DATE.test(name);
  return isPrefix ? { order: Number(digits), rest } : { rest: name };
}

/** A name as a URL segment. Empty when nothing of it can stay. */
export function toSegment(name: string): string {
  const segment = name
    .toLowerCase()
    .normalize("NFC")
    .replace(/[+#%&]/g, (sign) => ` ${WORDS[sign]} `)
    .replace(/[^\p{L}\p{M}\p{N}\s._$@-]|[\ufe00-\ufe0f]|\u20e3/gu, "")
    .trim()
    .replace(/[\s-]+/g, (run) => (/\s/.test(run) ? "-" : run));
  return /^\.*$/.test(segment) ? "" : segment;
}

/** `getting-started` gives "Getting started". Capitals, dates and versions stay as they are. */
export function tidy(name: string): string {
  const words = (name.includes(" ") ? name : name.replace(/_+|(?<!\d)-+|-+(?!\d)/g, " ")).trim() || name;
  return /^\p{Ll}[^\s\p{Lu}]*(\s|$)/u.test(words) ? words.replace(/^./u, (letter) => letter.toUpperCase()) : words;
}

export const isIndexName = (name: string): boolean => /^_?index$/i.test(name);
export const isReadmeName = (name: string): boolean => /^readme$/i.test(name);

/** Numbers compare as numbers, and the locale changes nothing. */
export function compareNames(a: string, b: string): number {
  const [left, right] = [a.split(/(\d+)/), b.split(/(\d+)/)];
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const [x, y] = [left[index]!, right[index]!];
    const order = index % 2 === 1 ? Math.sign(Number(x) - Number(y)) : compareText(x, y);
    if (order) return order;
  }
  return left.length - right.length || compareText(a, b);
}

/** Ascending, with the unordered last. */
export const compareOrders = (a: number | null | undefined, b: number | null | undefined): number =>
  a == null ? (b == null ? 0 : 1) : b == null ? -1 : a - b;
