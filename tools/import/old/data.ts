import {
  asList,
  isFields,
  locator,
  messageOf,
  Problems,
  readJson,
  type Fields,
} from "gatsby-plugin-docs-navigation/tools";
import { getNodeValue } from "jsonc-parser";
import { parse as parseToml, TomlError } from "smol-toml";
import { isCollection, isPair, isSeq, parseDocument, visit } from "yaml";
import type { Repository } from "./repository";

class DataError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** YAML with any tags. MkDocs's `!ENV [NAME, default]` gives its default, and other tags give what they stand before. */
export function parseYaml(text: string): unknown {
  const document = parseDocument(text, { merge: true, uniqueKeys: false, prettyErrors: false, logLevel: "silent" });
  const [error] = document.errors;
  if (error) throw new DataError(error.message, locator(text)(error.pos[0]).line);
  visit(document, {
    Value(_, node) {
      if (node.tag?.startsWith("tag:yaml.org,2002:python") && !isCollection(node)) node.value = node.tag;
      if (node.tag !== "!ENV") return undefined;
      return document.createNode(isCollection(node) && node.items.length > 1 ? node.items.at(-1) : null);
    },
  });
  return JSON.parse(JSON.stringify(document.toJS() ?? null));
}

/** The names that each `!ENV` of a file reads, by the path of its key. */
export function environmentIn(text: string): [path: string, names: string[]][] {
  const found: [string, string[]][] = [];
  visit(parseDocument(text, { uniqueKeys: false, logLevel: "silent" }), {
    Value(_, node, above) {
      if (node.tag !== "!ENV") return;
      const given = stringsOf(isSeq(node) && node.items.length > 1 ? node.toJSON().slice(0, -1) : node.toJSON());
      found.push([above.flatMap((each) => (isPair(each) ? String(each.key) : [])).join("."), given]);
    },
  });
  return found;
}

function parse(text: string, file: string): unknown {
  if (file.endsWith(".toml")) return JSON.parse(JSON.stringify(parseToml(text)));
  if (!/\.jsonc?$/.test(file)) return parseYaml(text);
  const problems = new Problems();
  const json = readJson(text, file, problems);
  if (!json) throw new DataError(problems.all[0]!.fault.replace(/^.*?: |\.$/g, ""), problems.all[0]!.line);
  return JSON.parse(JSON.stringify(getNodeValue(json.root)));
}

/** A file of YAML, TOML or JSON. A broken one is reported, and gives undefined. */
export function readData(repository: Repository, file: string | undefined): unknown {
  const text = file && repository.settings(file);
  if (!file || !text?.trim()) return undefined;
  try {
    return parse(text, file);
  } catch (error) {
    const line = error instanceof DataError || error instanceof TomlError ? error.line : 1;
    return void repository.report("configuration", file, `${messageOf(error).split("\n")[0]}.`, line);
  }
}

export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

/** Those of a list's items that have keys. */
export const recordsOf = (value: unknown): Fields[] => asList(value).filter(isFields);

/** A string as it is, where `asText` would tidy it and take numbers too. */
export const stringOf = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

export const stringsOf = (value: unknown): string[] => asList(value).filter((item) => typeof item === "string");

/** The later wins, key by key at any depth. */
export function merge(...all: unknown[]): Fields {
  const merged = new Map<string, unknown>();
  for (const [key, value] of all.flatMap((each) => Object.entries(fieldsOf(each)))) {
    const earlier = merged.get(key);
    merged.set(key, isFields(earlier) && isFields(value) ? merge(earlier, value) : value);
  }
  return Object.fromEntries(merged);
}
