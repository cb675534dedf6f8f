// The variables of a site, an edition or a page, as one flat table.
import { parseDocument } from "yaml";
import { compareText } from "../base/problems";
import { isFields, withKnownCase } from "../base/values";
import type { SplitText } from "./frontmatter";

/** A text. What has none, such as a list or an unset environment variable, is only true or false. */
export type Value = string | boolean;

/** By their whole names, such as "api.url". */
export type Values = ReadonlyMap<string, Value>;

const NO_VALUES: Values = new Map();

/** A module may export a large object of some library's. */
const MOST_NAMES = 100_000;

/** The steps that read Markdown use some of these as their own marks. */
const NO_CHARACTERS = /[\0\p{Noncharacter_Code_Point}]/gu;

function textOf(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON()?.replace("T00:00:00.000Z", "");
  if (!(value instanceof URL) && !/^(string|number|bigint|boolean)$/.test(typeof value)) return undefined;
  return String(value).replace(/\r\n?/g, "\n").replace(NO_CHARACTERS, "").toWellFormed().normalize("NFC");
}

export function toValues(given: object): Values {
  const values = new Map<string, Value>();
  const groups = [{ start: "", group: given, above: [given] }];
  for (const { start, group, above } of groups) {
    for (const [key, value] of Object.entries(group)) {
      const [name, text] = [start + key.normalize("NFC"), textOf(value)];
      const isGroup = text === undefined && typeof value === "object" && value !== null;
      values.set(name, text ?? (isGroup && Object.keys(value).length > 0));
      if (isGroup && !above.includes(value) && values.size < MOST_NAMES)
        groups.push({ start: `${name}.`, group: value, above: [...above, value] });
    }
  }
  return values;
}

/** Each table overrides those before it, name by name. */
export function overridden(...tables: (Values | undefined)[]): Values {
  const given = tables.filter((table): table is Values => Boolean(table?.size));
  return given.length > 1 ? new Map(given.flatMap((table) => [...table])) : (given[0] ?? NO_VALUES);
}

/** Tells one table from another. Empty for none. */
export const variantOf = (values: Values = NO_VALUES): string =>
  values.size > 0 ? JSON.stringify([...values].sort(([a], [b]) => compareText(a, b))) : "";

/** The environment has only texts, so two of those are false as well. */
export const isTrue = (value: Value): boolean => value !== false && !/^(|0|false)$/i.test(String(value));

/** A key of YAML at the start of the text, with all that is indented below it. */
const YAML_ENTRY = /^[^:=\n]+:.*(\n([ \t#}].*)?$)*/m;

/** The `variables` of a page, if they are keys with values. `text` is the whole file. */
export function readPageVariables({ fields, lines }: SplitText, text: string): Values {
  const { variables } = withKnownCase(fields, ["variables"]);
  if (!isFields(variables)) return NO_VALUES;
  const values = new Map(toValues(variables));
  // YAML takes the version 1.10 for the number 1.1. Its failsafe schema keeps the spelling.
  const rest = text.split("\n").slice((lines.get("variables") ?? 1) - 1);
  const [source = ""] = YAML_ENTRY.exec(rest.join("\n")) ?? [];
  const entry = parseDocument(source.replaceAll("\t", "  "), { schema: "failsafe", logLevel: "silent" });
  try {
    for (const [name, spelt] of toValues(Object.values<object>(entry.toJS())[0]!))
      if (typeof spelt === "string" && spelt && String(Number(spelt)) === values.get(name)) values.set(name, spelt);
  } catch {
    // It is TOML, or has an alias of another key's.
  }
  return values;
}
