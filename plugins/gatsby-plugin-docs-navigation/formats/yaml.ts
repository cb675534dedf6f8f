import { isMap, isScalar, isSeq, parseDocument, visit, type Scalar } from "yaml";
import { LIMITS, tooDeep, tooDeepFault } from "../base/limits";
import { locator, messageOf, type Place, type Problems } from "../base/problems";
import { asList, isFields, type Fields } from "../base/values";

export interface LocatedFields {
  fields: Fields;
  /** The line of each top-level key, by its name in lower case. */
  lines: Map<string, number>;
  /** The value of a key, by its name in lower case, as a list in which `1.10` has not become `1.1`. Unset if it holds no number. */
  spelt?(key: string): unknown[] | undefined;
}

/** Keys whose values are shown, so `1.10` must not become `1.1`. */
const TEXT_KEYS = /^(title|navtitle|navigationlabel|sidebar_label|label|description|badge|path|slug|identifier|id)$/i;
const CLOSERS: Record<string, string> = { '"': '"', "'": "'", "[": "]", "{": "}" };

const isNumber = (node: unknown): node is Scalar => isScalar(node) && typeof node.value === "number";

const parse = (text: string) => parseDocument(text, { prettyErrors: false, logLevel: "silent", merge: true });

/** Quotes a top-level value that is plainly text, but that YAML rejects or takes for something else. */
function quoteIfText(line: string, hasAnchors: boolean): string {
  const [, key, rest] = /^([\p{L}_][\p{L}\p{N}_.-]*)[ \t]*:[ \t]+(\S.*)$/u.exec(line) ?? [];
  const value = rest?.trimEnd();
  if (!key || !value || !/^[^\p{L}\p{N}]|:(\s|$)/u.test(value) || /^[|>][-+\d]*(\s+#.*)?$|^#/.test(value)) return line;
  if (hasAnchors && /^[&*]/.test(value)) return line;
  const closer = CLOSERS[value[0]!];
  // An opening with no end on its line is either continued below or a mistake to report.
  if (closer && value.split(closer).length <= (closer === value[0] ? 2 : value.split(value[0]!).length - 1))
    return line;
  const alone = parse(line);
  const misread = /^[&*]/.test(value) || (/^[[{]/.test(value) && TEXT_KEYS.test(key));
  return misread || alone.errors.length + alone.warnings.length > 0 ? `${key}: ${JSON.stringify(value)}` : line;
}

/** Reads YAML that starts at `start` and holds keys and values. */
export function readYaml(source: string, start: Place, problems: Problems): LocatedFields | undefined {
  const fail = (line: number, fault: string, repair: string) =>
    void problems.error({ file: start.file, line: start.line + line - 1 }, fault, repair);
  if (source.length > LIMITS.frontmatterBytes) {
    return fail(1, `The YAML is longer than ${LIMITS.frontmatterBytes} characters.`, "Move the data to its own file.");
  }
  let depth = 0;
  for (const [bracket] of source.matchAll(/[[\]{}]/g)) {
    depth = Math.max(0, depth + ("[{".includes(bracket) ? 1 : -1));
    if (depth > LIMITS.depth) return fail(1, tooDeepFault("The YAML"), "Flatten it.");
  }
  const hasAnchors = /[\s[,]&\w/.test(source) && /[\s[,]\*\w/.test(source);
  const text = source
    .replace(/^([\w.-]+:)\u00a0/gm, "$1 ")
    .replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length))
    .replace(/^\S.*$/gm, (line) => quoteIfText(line, hasAnchors));
  const locate = locator(text);
  try {
    const document = parse(text);
    const pairs = isMap(document.contents) ? document.contents.items : [];
    const keys = pairs.flatMap(({ key }) => (isScalar(key) ? [{ name: String(key.value), at: key.range[0] }] : []));
    const [error] = document.errors;
    if (error) {
      // The parser notices a missing end far below the line that lacks it.
      const unclosed = /closing|must be sufficiently indented|end with a/.test(error.message);
      const at = unclosed ? (keys.findLast((key) => key.at < error.pos[0])?.at ?? error.pos[0]) : error.pos[0];
      const repair = unclosed
        ? "Close the quote or bracket."
        : error.code === "DUPLICATE_KEY"
          ? "Keep one of the two."
          : 'Write each line as "key: value", and put the value in quotes if it is text.';
      return fail(locate(at).line, `The YAML cannot be read: ${error.message}.`, repair);
    }
    visit(document, {
      Pair(_, { key, value }) {
        if (!isScalar(key) || !isScalar(value) || !TEXT_KEYS.test(String(key.value))) return;
        if (typeof value.value === "number" || typeof value.value === "boolean") value.value = value.source;
      },
    });
    const fields: unknown = document.toJS({ maxAliasCount: LIMITS.yamlAliases }) ?? {};
    if (!isFields(fields)) return fail(1, "The YAML holds no keys.", 'Write each line as "key: value".');
    // Also refuses an alias inside its own anchor, which has no end.
    const copy: Fields = JSON.parse(JSON.stringify(fields));
    if (tooDeep<unknown>(copy, (value) => (typeof value === "object" && value ? Object.values(value) : undefined))) {
      return fail(1, tooDeepFault("The YAML"), "Flatten it.");
    }
    return {
      fields: copy,
      lines: new Map(keys.map(({ name, at }) => [name.toLowerCase(), start.line + locate(at).line - 1])),
      spelt(name) {
        const { key, value } = pairs.find((pair) => String(pair.key).toLowerCase() === name) ?? {};
        const [items, values] = [isSeq(value) ? value.items : [value], asList(copy[String(key)])];
        return items.some(isNumber) ? items.map((item, at) => (isNumber(item) ? item.source : values[at])) : undefined;
      },
    };
  } catch (error) {
    const repair = `Use at most ${LIMITS.yamlAliases} alias expansions and ${LIMITS.depth} levels, and define each alias first.`;
    return fail(1, `The YAML cannot be read: ${messageOf(error).split("\n")[0]}.`, repair);
  }
}
