// Template tags, shortcodes and components all nest alike. This pairs them, and converts from the inside out.
import { applyEdits, editOf, endsLine, extract, prefixAt, startsLine, type Replacement } from "./edits";
import { inLiteral, type Range } from "./parse";
import { shownText } from "./props";
import { paragraphs } from "./write";

export interface Token extends Range {
  name: string;
  /** An opening that finds no end stands alone. */
  type: "open" | "close" | "alone";
  /** What follows the name. */
  rest: string;
}

export interface Tag {
  name: string;
  /** Its arguments by name, and those without a name by their number. */
  args: Record<string, string | undefined>;
  rest: string;
  /** The opening and the end, as written. */
  opening: string;
  closing?: string;
  /** What stands between them, as written. */
  raw: string;
  /** The same, converted. */
  inner(): string;
  /** The tags directly inside it. */
  children(): Tag[];
  /** Whether it starts a line and ends one. */
  isBlock: boolean;
  /** Whether it starts the target of a link. */
  isTarget: boolean;
  isInCode: boolean;
}

export type Handlers = Record<string, (tag: Tag) => Replacement>;

export interface TagSyntax {
  /** The tokens of a text, in order. Those in code are marked, or left out where they mean nothing. */
  scan(text: string): (Token & { isInCode?: boolean })[];
  handlers: Handlers;
  /** For a tag without a handler, or one that its handler declines. */
  otherwise(tag: Tag): Replacement;
}

/** The token of a match whose pattern has the groups `name` and `rest`, and `end` or `alone` for the signs of those. */
export function tokenOf({ 0: whole, index, groups = {} }: RegExpExecArray): Token {
  const { name = "", rest = "", end, alone } = groups;
  return { start: index, end: index + whole.length, name, rest, type: end ? "close" : alone ? "alone" : "open" };
}

/** The tokens outside code and comments. */
export function tokensInProse(text: string, pattern: RegExp): Token[] {
  const tokens = [...text.matchAll(pattern)].map(tokenOf);
  const isLiteral = tokens.length > 0 ? inLiteral(text) : undefined;
  return tokens.filter(({ start }) => !isLiteral!(start));
}

const ARGUMENT = /(?:([:@#]?[\w.:-]+)\s*=\s*)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|`([^`]*)`|([^\s"'`]+))/gs;

export function argumentsOf(text: string): Tag["args"] {
  const args: Tag["args"] = Object.create(null);
  let count = 0;
  for (const [, name, double, single, raw, bare] of text.matchAll(ARGUMENT))
    args[name ?? count++] = double?.replaceAll('\\"', '"') ?? single ?? raw ?? bare;
  return args;
}

const MOST_DEPTH = 40;

function tagsOf(text: string, syntax: TagSyntax, depth: number): (Tag & Range)[] {
  const tokens = depth > MOST_DEPTH ? [] : syntax.scan(text);
  const ends = new Map<Token, Token>();
  const open = new Map<string, Token[]>();
  for (const token of tokens) {
    if (!open.has(token.name)) open.set(token.name, []);
    if (token.type === "open") open.get(token.name)!.push(token);
    const opening = token.type === "close" && open.get(token.name)!.pop();
    if (opening) ends.set(opening, token);
  }
  let taken = 0;
  return tokens.flatMap((token) => {
    if (token.start < taken) return [];
    const closing = ends.get(token);
    taken = (closing ?? token).end;
    const raw = closing ? extract(text, { start: token.end, end: closing.start }, prefixAt(text, token.start)) : "";
    let children: (Tag & Range)[] | undefined;
    let inner: string | undefined;
    const tag = {
      start: token.start,
      end: taken,
      // An end without an opening has no handler.
      name: token.type === "close" ? `/${token.name}` : token.name,
      rest: token.rest,
      args: argumentsOf(token.rest),
      opening: extract(text, token),
      closing: closing && text.slice(closing.start, closing.end),
      raw,
      children: () => (children ??= tagsOf(raw, syntax, depth + 1)),
      inner: (): string => (inner ??= replaceTags(raw, tag.children(), syntax)),
      isBlock: startsLine(text, token.start) && endsLine(text, taken),
      isTarget: /(\]\(|^ *\[[^\]]+\]: *|href=["']?)$/.test(
        text.slice(Math.max(text.lastIndexOf("\n", token.start) + 1, token.start - 200), token.start),
      ),
      isInCode: token.isInCode ?? false,
    };
    return tag;
  });
}

function replaceTags(text: string, tags: (Tag & Range)[], { handlers, otherwise }: TagSyntax): string {
  const edits = tags.flatMap((tag) => {
    const given = (Object.hasOwn(handlers, tag.name) ? handlers[tag.name]!(tag) : undefined) ?? otherwise(tag);
    return editOf(tag, tag.isInCode && typeof given === "object" ? given.text : given);
  });
  return applyEdits(text, edits);
}

export const rewriteTags = (text: string, syntax: TagSyntax): string =>
  replaceTags(text, tagsOf(text, syntax, 0), syntax);

/** What a tag holds, without the tag. */
export const unwrap = (tag: Tag): Replacement => ({
  text: tag.inner(),
  isBlock: tag.isBlock && tag.raw.includes("\n"),
});

/** Keeps the text of a tag that cannot be converted, and its source as a comment. */
export function keepText(tag: Tag, comment: (source: string) => string): Replacement {
  const opening = comment(tag.opening);
  const closing = tag.closing ? comment(tag.closing) : "";
  if (tag.isInCode) return opening + tag.raw + closing;
  if (tag.isBlock) return { text: paragraphs(opening, ...shownText(tag.args), tag.inner(), closing), isBlock: true };
  return opening + (tag.inner() || shownText(tag.args).join(" ")) + closing;
}
