// Accounts for the old configuration: what no reader knows is named in the report.
import { asList, isFields, literally, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, stringOf } from "./data";
import type { Repository } from "./repository";
import { isCallable, Unknown } from "./script/values";
import type { OldSettings, OldSite } from "./types";

export interface Plugin {
  name: string;
  options: Fields;
}

function nameOf(given: unknown): string {
  if (given instanceof Unknown) return given.name.split(" ")[0] || "a plugin of the site";
  return stringOf(isCallable(given) ? given.name : (fieldsOf(given).name ?? given)) || "a plugin of the site";
}

/** A list of a JavaScript configuration. Each is a name, an import, a call or an object, alone or with its options. */
export const pluginsIn = (list: unknown): Plugin[] =>
  asList(list)
    .filter(Boolean)
    .map((entry) => {
      const [own, options] = asList(entry);
      return { name: nameOf(own), options: fieldsOf(options ?? (own instanceof Unknown ? own.args[0] : undefined)) };
    });

const byName = (plugins: Plugin[]): Fields => Object.fromEntries(plugins.map(({ name, options }) => [name, options]));

const INNERMOST_BRACES = /\{([^{}]*)\}/;
const CODE = /plugins|hooks|extensions|preprocessor|integrations|presets|^themes$/i;

function expand(path: string): string[] {
  const choices = INNERMOST_BRACES.exec(path)?.[1]!.split(",");
  return choices ? [...new Set(choices.flatMap((choice) => expand(path.replace(INNERMOST_BRACES, choice))))] : [path];
}

const rulesOf = (list = "") =>
  list
    .split(/\s+/)
    .filter(Boolean)
    .flatMap(expand)
    .map((path) => path.split(".").map((key) => new RegExp(`^${key.split("*").map(literally).join(".*")}$`, "i")));

/** The texts of a list count as keys, as a theme's features do. */
const entriesOf = (value: unknown): [string, unknown][] =>
  asList(value).flatMap((item) =>
    isFields(item) ? Object.entries(item) : typeof item === "string" ? [[item, true] as [string, unknown]] : [],
  );

const isUnset = (value: unknown) =>
  value == null || value === false || value === "" || (Array.isArray(value) && value.length === 0);

/** Each key is looked for after the one above it. */
function lineOf(text: string, path: string[]): number {
  // Where it is set, before where it is only mentioned.
  const find = (from: number, key: string) =>
    [`["']?\\s*[:=\\]]`, ""]
      .map((end) => text.slice(from).search(new RegExp(`(?<!\\w)${literally(key)}${end}`, "i")))
      .find((at) => at >= 0) ?? 0;
  const at = path.reduce((from, key) => from + find(from, key), 0);
  return text.slice(0, at).split("\n").length;
}

function account({ file, values, carried, idle }: OldSettings, repository: Repository): void {
  function report(path: string[], value: unknown): void {
    const line = lineOf(repository.text(file) ?? "", path);
    const isPlugin = CODE.test(path.at(-2) ?? "");
    const what = isPlugin ? path.at(-1)! : path.join(".");
    repository.report(
      isPlugin || isCallable(value) ? "plugin" : "unread",
      file,
      value instanceof Unknown ? `${what} (known only by running the code)` : what,
      line,
    );
  }
  function visit(value: unknown, path: string[], used: RegExp[][], unused: RegExp[][]): void {
    const ends = (rule: RegExp[]) => rule.length === path.length;
    if (isUnset(value) || unused.some(ends)) return;
    // A list of plugins is named by its items.
    const isList = CODE.test(path.at(-1) ?? "") && !CODE.test(path.at(-2) ?? "") && typeof value === "object";
    if (used.length + unused.length === 0 && path.length > 0 && !isList) return report(path, value);
    if (value instanceof Unknown) return report(path, value);
    if (used.some(ends)) return;
    for (const [key, inner] of entriesOf(isList && Array.isArray(value) ? byName(pluginsIn(value)) : value)) {
      const goesOn = (rule: RegExp[]) => rule[path.length]!.test(key);
      visit(inner, [...path, key], used.filter(goesOn), unused.filter(goesOn));
    }
  }
  if (repository.isFile(file)) visit(values, [], rulesOf(carried), rulesOf(idle));
}

/** Run after the pages are converted, since a key that became a variable is carried. */
export function accountFor(
  { settings, layouts = [], variables }: OldSite,
  config: string,
  repository: Repository,
): void {
  if (!settings && repository.isFile(config)) repository.report("unread", config, "Its keys were not looked through.");
  const shown = [...(variables?.keys() ?? [])].map((name) => `{,params.}${name}`).join(" ");
  for (const each of settings ?? []) account({ ...each, carried: `${each.carried} ${shown}` }, repository);
  for (const file of filesAt(layouts, repository)) repository.report("layout", file, file.split("/").at(-1)!);
}

/** Each path that is a file, and all below each that is a folder. */
export const filesAt = (paths: string[], repository: Repository): string[] =>
  paths.flatMap((path) => (repository.isFile(path) ? path : repository.list(path).map((name) => `${path}/${name}`)));
