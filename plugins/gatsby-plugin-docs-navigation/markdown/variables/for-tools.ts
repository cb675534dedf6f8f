// In the Markdown for tools a value is written so that a parser reads it as the same text.
import { escapeHtml } from "../../base/html";
import { isScriptUrl } from "../../base/urls";
import { encodeTarget } from "../for-tools";
import { CODE_SPAN, linesOf } from "../parsing/literal-text";
import { isEscaped, shown } from "./marks";
import { inUrl, PLACEHOLDER, type Placeholders, type Use } from "./placeholders";

const SPANS = new RegExp(CODE_SPAN, "g");
/** An underscore inside a word is no sign. */
const SIGNS = /[\\[\]<>*`|~$"]|&(?=#?\w+;|$)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|!$|#(?=\s*$)/gu;
const STARTS_BLOCK = /^(?:\d+(?=[.)]( |$))|(?=[-+#=:]))/;
const QUOTES_AND_LIST = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?/;

const oneLine = (text: string) => text.replace(/\s*\n\s*/g, " ");
const longestRun = (text: string, sign: string) =>
  (text.match(new RegExp(`${sign}+`, "g")) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
const inCode = (use: Use) => (use.text === undefined ? use.source : shown(use));

/** For before the links are resolved. */
export const withTargets = (text: string, placeholders: Placeholders): string =>
  placeholders.replace(text, (use) => {
    if (use.setting !== "target" && use.setting !== "html") return undefined;
    const value = use.setting === "html" ? escapeHtml(oneLine(shown(use))) : encodeTarget(inUrl(shown(use)));
    return isScriptUrl(shown(use)) ? value.replace(":", "%3A") : value;
  });

function fillSpan(span: string, ticks: string, isInTable: boolean, placeholders: Placeholders): string {
  const code = placeholders.replace(span.slice(ticks.length, -ticks.length), (use) =>
    use.setting === "span" ? oneLine(inCode(use)).replaceAll("|", isInTable ? "\\|" : "|") : undefined,
  );
  const isSafe = span.search(PLACEHOLDER) < 0 || !code.includes("`");
  const longer = "`".repeat(longestRun(code, "`") + 1);
  return isSafe ? ticks + code + ticks : `${longer} ${code} ${longer}`;
}

function fillLine(line: string, isInTable: boolean, placeholders: Placeholders): string {
  const [start] = QUOTES_AND_LIST.exec(line)!;
  const spanned = line.replace(SPANS, (span, ticks: string) => fillSpan(span, ticks, isInTable, placeholders));
  return placeholders.replace(spanned, (use, offset) => {
    if (use.setting === "block") return inCode(use).replaceAll("\n", `\n${start.replace(/[^\s>]/g, " ")}`);
    if (use.setting === "foreign" || use.text === undefined || isEscaped(use)) return use.source;
    if (use.setting === "span") return oneLine(shown(use));
    const text = oneLine(shown(use)).replace(SIGNS, "\\$&");
    return offset === start.length ? text.trimStart().replace(STARTS_BLOCK, "$&\\") : text;
  });
}

const TABLE_RULE = /^[\s>]*(?=.*\|)[|: ]*-[-|: ]*$/;

export function withValues(markdown: string, placeholders: Placeholders): string {
  const lines = [...linesOf(markdown)];
  const filled: string[] = [];
  let isInTable = false;
  let opening = 0;
  for (const [index, { line, language, isLast }] of lines.entries()) {
    isInTable = line.trim() !== "" && (isInTable || TABLE_RULE.test(lines[index + 1]?.line ?? ""));
    filled.push(line.search(PLACEHOLDER) < 0 ? line : fillLine(line, isInTable, placeholders));
    if (isLast) {
      // A value must not close its fence.
      const [marks] = /[`~]+/.exec(line)!;
      const values = filled.slice(opening, index).filter((text, at) => at > 0 && text !== lines[opening + at]!.line);
      const length = longestRun(values.join("\n"), marks[0]!) + 1;
      for (const at of length > marks.length ? [opening, index] : [])
        filled[at] = filled[at]!.replace(/[`~]+/, marks[0]!.repeat(length));
    }
    if (isLast || language === undefined) opening = index + 1;
  }
  return filled.join("\n");
}
