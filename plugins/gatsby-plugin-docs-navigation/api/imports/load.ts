// The modules that pages import. Each is a chunk of its own, which only the pages that name it fetch.
import { SCOPE, type ScopeData } from "../../base/components";

type Module = Record<string, unknown>;

const loaded = new Map<string, Module>();

/** On the server all are at hand. */
export const moduleOf = (name: string): Module | undefined =>
  process.env.BUILD_STAGE === "build-html"
    ? require("docs-navigation-data/requires.js").default[name]()
    : loaded.get(name);

export async function loadModules(names: string[]): Promise<void> {
  if (process.env.BUILD_STAGE === "build-html" || names.every(moduleOf)) return;
  const loaders = (await import("docs-navigation-data/imports.js")).default;
  await Promise.all(names.map(async (name) => loaded.set(name, await loaders[name]!())));
}

/** Those that the bodies in the result of a page's query need, whatever the site has named its fields. */
export function modulesIn(value: unknown, depth = 0): string[] {
  if (typeof value !== "object" || !value || depth > 6) return [];
  if (Array.isArray(value) && value[0] === SCOPE) return (value[1].docs as ScopeData).modules ?? [];
  return Object.values(value).flatMap((inner) => modulesIn(inner, depth + 1));
}
