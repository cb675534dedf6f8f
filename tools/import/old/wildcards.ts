import { literally } from "gatsby-plugin-docs-navigation/tools";
import { joinUrl } from "./pages";
import type { OldPage } from "./types";

/** As in `/beta/:slug*`, `/:id(\d+)` and `/article-*`. */
const WILDCARD = /:[a-z]\w*(?:\([^()]*\))?[*+?]?|\*/gi;

/**
 * Redirects in the patterns of Next.js. A static site can only have a list, so a pattern gives one for each page that it
 * led to. `onOpen` is told of one that led from any number of URLs to the same place.
 */
export function expandRedirects(
  rules: [from: string, to: string][],
  pages: OldPage[],
  onOpen: (from: string, to: string) => void,
): [string, string][] {
  return rules.flatMap(([from, to]): [string, string][] => {
    const names = (pattern: string) => (pattern.match(WILDCARD) ?? []).map((each) => /\w*/.exec(each.slice(1))![0]);
    if (names(from).length === 0) return [[from, to]];
    const filled = (values: Map<string, string>) =>
      joinUrl(from.replace(WILDCARD, (each) => values.get(names(each)[0]!) ?? ""));
    const path = to.replace(/#.*/, "");
    const isWhole = to.startsWith("/") && names(from).every((name) => names(path).includes(name));
    if (!isWhole || names(path).length > 3) {
      onOpen(from, to);
      return /^[^:*]+\/:\w+\*$/.test(from) && names(path).length === 0 ? [[filled(new Map()), to]] : [];
    }
    // A name stands for what the first pattern lets it: some of a list, one segment, or any number.
    const parts = names(path).map((name) => {
      const own = from.match(WILDCARD)!.find((each) => names(each)[0] === name) ?? "";
      return /\([\w|-]+\)$/.exec(own)?.[0] ?? (own.endsWith("*") ? "(.*)" : /[+)]$/.test(own) ? "(.+)" : "([^/]+)");
    });
    const source = path.split(WILDCARD).map((text, index) => literally(text) + (parts[index] ?? ""));
    const pattern = new RegExp(`^${source.join("").replace(/\\?\/\(\.\*\)$/, "(?:/|$)(.*)")}$`);
    return pages.flatMap(({ url, isDraft }): [string, string][] => {
      const values = isDraft ? undefined : pattern.exec(url ?? "")?.slice(1);
      return values ? [[filled(new Map(names(path).map((name, index) => [name, values[index]!]))), url!]] : [];
    });
  });
}
