import { literally } from "gatsby-plugin-docs-navigation/tools";
import { inTime } from "../../old/budget";
import { fieldsOf, stringOf } from "../../old/data";
import { isCallable, resultOf } from "../../old/script/values";

const PARAMETER = /:(\w+)(\([^)]*\))?([*+?])?|(\([^)]*\))/g;

/** Gives the path at which VitePress served a file. The patterns are those of path-to-regexp. */
export function rewriter(rewrites: unknown): (path: string) => string {
  if (isCallable(rewrites)) return (path) => stringOf(resultOf(rewrites, path)) ?? path;
  const rules = Object.entries(fieldsOf(rewrites)).map(([from, to]) => {
    let [source, taken, count] = ["", 0, 0];
    for (const { 0: whole, 1: name, 2: own, 3: repeat, 4: unnamed, index } of from.matchAll(PARAMETER)) {
      source += `${literally(from.slice(taken, index))}(?<p${name ?? count++}>${own ?? unnamed ?? (repeat && repeat !== "?" ? ".*" : "[^/]+")})`;
      taken = index + whole.length;
    }
    return { pattern: new RegExp(`^${source}${literally(from.slice(taken))}$`), to: String(to) };
  });
  const rewrite = (path: string) => {
    const rule = rules.find(({ pattern }) => pattern.test(path));
    const groups = rule?.pattern.exec(path)?.groups ?? {};
    return rule?.to.replace(PARAMETER, (_, name?: string) => groups[`p${name ?? 0}`] ?? "") ?? path;
  };
  return rules.length === 0 ? (path) => path : (path) => inTime(() => rewrite(path));
}
