// A body as Markdown for programs to read: the author's own text, without comments and imports.
import type { Nodes } from "mdast";
import { decodeText } from "../base/urls";
import { blank, CODE_SPAN } from "./parsing/literal-text";
import type { PartialUse, Reference } from "./types";

/** Holds the number of a reference, or "@" and that of a partial's use. */
export const TOOL_MARK = /\ufdd3(.+?)\ufdd4/g;
export const toolMark = (key: string | number): string => `\ufdd3${key}\ufdd4`;

export const escapeMarkdown = (text: string): string => text.replace(/\s+/g, " ").replace(/[\\[\]<>*`]/g, "\\$&");

/** A URL as it may stand between the parentheses of a link, or in an attribute. */
export const encodeTarget = (url: string): string =>
  url.replace(/[^!-~]+|[()<>"'|`\\]/g, (sign) =>
    encodeURIComponent(sign).replace(/[()']/g, (each) => `%${each.charCodeAt(0).toString(16)}`),
  );

/** Braces, which may hold others. */
const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|${BRACES}|[^<>"'{}/])*)?`;
const TARGET = String.raw`<[^<>\n]*>|(?:[^\s()\\]|\\.|\([^\s()]*\))+`;
const ATTRIBUTE = /(?<name>\b(?:href|to|src|src[sS]et|poster)=["'])(?<value>[^"'\n]+)/g;
const TARGET_IN_LINK = String.raw`(?<before>\]\([ \t]*|^[ \t>]*\[[^\]^\n][^\]\n]*\]:[ \t]*)(?<target>${TARGET})`;
/** Each target of a link is the group `target`, after `before`, or `value`, after `name`. */
export const TARGETS = `${TARGET_IN_LINK}|${ATTRIBUTE.source}`;
const PARTS = new RegExp(
  [
    CODE_SPAN,
    String.raw`(?<comment><!--(?:(?<=^[ \t>]*<!--)[^]*?(?:-->|(?![^]))|(?:(?!\n\n|<!--)[^])*?-->)|\{\/\*[^]*?\*\/\})`,
    TARGETS,
    String.raw`<(?<tag>[A-Z]\w*)${ATTRIBUTES}\/>`,
  ].join("|"),
  "gm",
);

/** What a target has in common as it is written, and as a `Reference` has it. */
export const targetKey = (target: string): string =>
  decodeText(
    target
      .replace(/^<(.*)>$/, "$1")
      .replace(/\\(\W)/g, "$1")
      .replaceAll("&amp;", "&"),
  ).replace(/#(gh-\w+-mode-only|only-\w+)$/, "");

/** Braces after an equals sign are the value of a prop. */
const EXPRESSIONS = new RegExp(String.raw`${CODE_SPAN}|[=\\]?${BRACES}`, "g");

/** The lines that are code, and those that are imports and exports. To be asked before any step changes the tree. */
export function literalLines(tree: Nodes): Map<number, "code" | "script"> {
  const lines = new Map<number, "code" | "script">();
  const nodes = [tree];
  for (const node of nodes) {
    if ("children" in node) for (const child of node.children) nodes.push(child);
    else if (node.position && (node.type === "code" || node.type === "mdxjsEsm")) {
      for (let { line } = node.position.start; line <= node.position.end.line; line++)
        lines.set(line, node.type === "code" ? "code" : "script");
    }
  }
  return lines;
}

export function markdownForTools(
  text: string,
  literal: ReturnType<typeof literalLines>,
  { references, uses, words }: { references: Reference[]; uses: PartialUse[]; words?: Map<string, string> },
): string {
  const byTarget = new Map<string, number[]>();
  for (const [index, { target }] of references.entries()) {
    const same = byTarget.get(targetKey(target));
    if (!same) byTarget.set(targetKey(target), [index]);
    else if (same.length < 50) same.push(index);
  }
  /** An included file may mean another target by the same words, so the nearest reference counts. */
  function resolved(target: string, line: number): string {
    const away = (index: number) => Math.abs(references[index]!.line - line);
    const index = byTarget.get(targetKey(target))?.reduce((best, each) => (away(each) < away(best) ? each : best));
    return index === undefined ? target : toolMark(index);
  }

  const left = [...uses.entries()];
  function partialAt(name: string, line: number): string | undefined {
    const away = (at: number) => Math.abs(left[at]![1].line - line);
    const [at] = [...left.keys()].filter((each) => left[each]![1].name === name).sort((a, b) => away(a) - away(b));
    return at === undefined ? undefined : toolMark(`@${left.splice(at, 1)[0]![0]}`);
  }
  const spoken = (match: string) => (match[0] === "{" ? words?.get(match.slice(1, -1)) : undefined);
  const withWords = (prose: string) =>
    words?.size ? prose.replace(EXPRESSIONS, (match) => escapeMarkdown(spoken(match) ?? "") || match) : prose;

  const stretches: { kind?: string; line: number; lines: string[] }[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    const kind = literal.get(index + 1);
    if (stretches.length === 0 || stretches.at(-1)!.kind !== kind) stretches.push({ kind, line: index + 1, lines: [] });
    stretches.at(-1)!.lines.push(line);
  }
  const parts = stretches.map(({ kind, line, lines }) => {
    const stretch = kind ? lines.join("\n") : withWords(lines.join("\n"));
    if (kind) return kind === "code" ? stretch.replace(/ +snippet="[^"\n]*"$/m, "") : "";
    let counted = 0;
    const changed = stretch.replace(PARTS, (match, ...rest: unknown[]) => {
      const { comment, before, target, name, value, tag } = rest.at(-1) as Record<string, string | undefined>;
      const offset = rest.at(-3) as number;
      line += blank(stretch.slice(counted, offset)).length;
      counted = offset;
      if (tag)
        return partialAt(tag, line) ?? match.replace(ATTRIBUTE, (_, start, link) => start + resolved(link, line));
      return comment ? "" : target ? before + resolved(target, line) : value ? name + resolved(value, line) : match;
    });
    return changed.replace(/\n{3,}/g, "\n\n").replace(/^\n{2,}|\n{2,}$/g, "\n");
  });
  return parts.join("\n").replace(/^\s*\n|\s+$/g, "");
}
