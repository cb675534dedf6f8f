// `<<< ./file.py` and `<!--@include: ./part.md-->`, as VitePress writes them. They act on the text, before the parser.
import { posix } from "node:path";
import { LIMITS } from "../../base/limits";
import { didYouMean } from "../../base/nearest";
import { Problems, type Place } from "../../base/problems";
import { CODE_SPAN, directiveLines } from "../parsing/literal-text";
import { applyConditions, mayHaveConditions, type Facts } from "../variables/conditions";
import { between, partNamed, regionNames, type NumberedLine } from "./regions";
import type { Expansion, Origin } from "../types";

/** Finds a file from the file that names it, or says why it cannot be included. `body` is its text without frontmatter. */
export type Loader = (
  written: string,
  from: Origin,
) => (Origin & { text: string; body: string }) | { fault: string; repair: string };

type Line = NumberedLine & { origin?: Origin };

const PREFIX = /^[ \t>]*(?:(?:[-*+]|\d+\.) +)?/;
const SNIPPET =
  /^<<< *(?<path>(?:@|\.\.?[/\\])[^{]*?|[\w./-]+[./]\w+)(?:#(?<name>[\w.-]+))?(?: *\{(?<options>[^}]*)\})?(?: *(?<![/\\])(?<label>\[.*\]))? *$/;
const INCLUDE = new RegExp(
  String.raw`${CODE_SPAN}|<!--\s*@include:\s*(?<path>.+?)(?:#(?<name>[^\s#{/]+))?(?:\{(?<from>\d*),(?<to>\d*)\})?\s*-->`,
  "g",
);

export const mayInclude = (text: string): boolean => /@include:|<<</.test(text);

const numbered = (text: string): NumberedLine[] =>
  text
    .replace(/\n$/, "")
    .split("\n")
    .map((line, index) => ({ text: line, line: index + 1 }));

function dedent(lines: string[]): string[] {
  const least = lines.reduce((indent, line) => (line.trim() ? Math.min(indent, line.search(/\S/)) : indent), Infinity);
  return lines.map((line) => line.slice(least));
}

const isKept = ({ isDropped }: NumberedLine) => !isDropped;

const toExpansion = (lines: Line[], { all }: Problems): Expansion => ({
  text: lines.map(({ text }) => text).join("\n"),
  lines: lines.map(({ line, origin }) => ({ line, origin })),
  problems: all,
});

/** A body with its conditions decided and its includes read. Undefined if it has neither. */
export function expandBody(body: string, page: Origin, load: Loader, facts: Facts): Expansion | undefined {
  const problems = new Problems();
  let budget: number = LIMITS.fileBytes;
  let isUsed = false;
  const isMdx = /\.mdx$/i.test(page.file);
  const decided = (text: string, { file }: Origin) =>
    mayHaveConditions(text) ? applyConditions(numbered(text), { file, isMdx }, facts, problems) : numbered(text);

  /** The lines that a directive names. */
  function take(
    { path = "", name, from, to }: Record<string, string | undefined>,
    file: Origin,
    place: Place,
    isMarkdown: boolean,
  ) {
    const refuse = (fault: string, repair: string) =>
      void problems.advise(place, `"${path}" is not included: ${fault}.`, repair);
    const found = budget < 0 ? undefined : load(path.trim(), file);
    if (found && "fault" in found) return refuse(found.fault, found.repair);
    if (!found || (budget -= found.text.length + 200) < 0)
      return refuse(`the page would have more than ${LIMITS.fileBytes} characters`, "Include less.");
    const text = isMarkdown && from === undefined ? found.body : found.text;
    // A condition may lie around the part, so the whole file is decided first.
    const all = isMarkdown ? decided(text, found) : numbered(text);
    const part = name ? (partNamed(all, name) ?? (partNamed(numbered(text), name) && [])) : all;
    if (!part)
      return refuse(
        `it has no region "${name}"`,
        didYouMean(problems.nearest(name!, regionNames(all)), `Mark one with "#region ${name}" and "#endregion".`),
      );
    const lines = from === undefined ? part : between(part, from, to ?? "");
    return lines
      ? { lines: lines.filter(isKept), origin: { path: found.path, file: found.file } }
      : refuse(`it has ${part.length} lines`, "Correct the range.");
  }

  function snippet(groups: Record<string, string | undefined>, file: Origin, place: Place): string[] | undefined {
    const { options = "", label = "" } = groups;
    // `{2,4}` marks lines, as in VitePress. A range with an open end can only mean a part of the file.
    const [range = "", from, to] = /^\s*(?=\d+,(?:\s|$)|,\d)(\d*),(\d*)/.exec(options) ?? [];
    const [, marked = "", rest = ""] = /^\s*([\d,-]*)\s*(.*)$/.exec(options.slice(range.length))!;
    const found = take({ ...groups, from, to }, file, place, false);
    if (!found) return undefined;
    const code = dedent(found.lines.map(({ text }) => text));
    const { base, ext } = posix.parse(found.origin.file);
    const fence = "`".repeat(
      code.reduce((most, line) => Math.max(most, (/^[ \t>]*(`*)/.exec(line)![1]?.length ?? 0) + 1), 3),
    );
    const info = /^[\w+#]/.test(rest) ? rest : (ext.slice(1) || base).replace(/\W/g, "") + rest;
    return [
      `${fence}${info} ${marked && `{${marked}}`} ${label} snippet="${base}"`.replace(/(?<=[^`].*)`/g, "'"),
      ...code,
      fence,
    ];
  }

  function expand(lines: Line[], file: Origin, above: string[]): Line[] {
    const acts = directiveLines(lines);
    return lines.flatMap((source, index): Line[] => {
      const where = mayInclude(source.text) && source.text.length <= 2000 && acts(index);
      if (!where) return [source];
      const isProse = where === "prose";
      const place = { file: file.file, line: source.line };
      const prefix = PREFIX.exec(source.text)![0];
      // The lines that follow stay in the same quote or list item.
      const inside = (all: Line[]) =>
        all.map((each, at) => ({ ...each, text: (at === 0 ? prefix : prefix.replace(/[^\s>]/g, " ")) + each.text }));
      const own = source.text.slice(prefix.length);
      const asText = (directive: string) => (isProse ? `\`\` ${directive} \`\`` : directive);

      const groups = isProse ? SNIPPET.exec(own)?.groups : undefined;
      if (groups) {
        isUsed = true;
        return inside((snippet(groups, file, place) ?? [asText(own)]).map((text) => ({ ...source, text })));
      }
      const result: Line[] = [{ ...source, text: "" }];
      let taken = 0;
      for (const match of own.matchAll(INCLUDE)) {
        if (match.groups!.ticks) continue;
        isUsed = true;
        const found = take(match.groups!, file, place, isProse);
        const key = `${found?.origin.path} ${match[0].replace(match.groups!.path!, "").replace(/\s/g, "")}`;
        const isCircle = above.includes(key) || above.length > LIMITS.depth;
        if (found && isCircle)
          problems.advise(
            place,
            `"${match.groups!.path}" is not included: it leads back to this file.`,
            "Remove one include of the circle.",
          );
        let added: Line[] = [{ ...source, text: asText(match[0]) }];
        if (found && !isCircle) {
          const start = Math.max(
            0,
            found.lines.findIndex(({ text }) => text.trim() !== ""),
          );
          const part = found.lines.slice(start).map((each) => ({ ...each, origin: found.origin }));
          added = isProse ? expand(part, found.origin, [...above, key]) : part;
        }
        const [first = { ...source, text: "" }, ...others] = added;
        const before = result.pop()!.text + own.slice(taken, match.index);
        for (const each of [{ ...(before ? source : first), text: before + first.text }, ...others]) result.push(each);
        taken = match.index + match[0].length;
      }
      result.at(-1)!.text += own.slice(taken);
      return inside(result);
    });
  }

  const own = decided(body, page).filter(isKept);
  const lines = expand(own, page, [`${page.path} <!--@include:-->`]);
  if (!mayHaveConditions(body)) return isUsed ? toExpansion(lines, problems) : undefined;
  return { ...toExpansion(lines, problems), withoutIncludes: isUsed ? toExpansion(own, new Problems()) : undefined };
}
