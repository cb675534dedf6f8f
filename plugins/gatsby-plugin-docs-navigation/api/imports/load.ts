// The modules that pages import. Each is a chunk of its own, which only the pages that name it fetch.
import { SCOPE, type ScopeData } from "../../base/components";
import { onHotUpdate, type Hot } from "../hot-updates";

type Module = Record<string, unknown>;

const loaded = new Map<string, Module>();

/** On the server all are at hand. */
export const moduleOf = (name: string): Module | undefined =>
  process.env.BUILD_STAGE === "build-html"
    ? require("docs-navigation-data/requires.js").default[name]()
    : loaded.get(name);

async function fetchModules(names: string[]): Promise<void> {
  if (process.env.BUILD_STAGE === "build-html" || names.every(moduleOf)) return;
  const loaders = (await import("docs-navigation-data/imports.js")).default;
  await Promise.all(names.map(async (name) => loaded.set(name, await loaders[name]!())));
}

/** In develop, each change to the list of modules replaces this one. */
let isReplaced = false;
if (process.env.NODE_ENV === "development") (import.meta as Hot).webpackHot?.dispose(() => (isReplaced = true));

/** Webpack refuses every later update to a module that a replaced one has asked for. */
async function fetchInDevelop(names: string[]): Promise<void> {
  if (names.every(moduleOf)) return;
  if (isReplaced) throw new Error("A newer list of modules has come.");
  try {
    const loaders = (await import("docs-navigation-data/imports.js")).default;
    if (isReplaced || !names.every((name) => name in loaders)) throw new Error("Webpack has yet to compile a module.");
    await fetchModules(names).catch((error: Error) => {
      if (error?.name === "ChunkLoadError") throw error;
      // It threw as it ran. Webpack updates only what has run, so the repair takes a fresh load.
      reportError(error);
      return new Promise(() => onHotUpdate(() => location.reload()));
    });
  } finally {
    if (isReplaced) location.reload();
  }
}

export const loadModules = process.env.NODE_ENV === "development" ? fetchInDevelop : fetchModules;

/** Those that the bodies in the result of a page's query need, whatever the site has named its fields. */
export function modulesIn(value: unknown, depth = 0): string[] {
  if (typeof value !== "object" || !value || depth > 6) return [];
  if (Array.isArray(value) && value[0] === SCOPE) return (value[1].docs as ScopeData).modules ?? [];
  return Object.values(value).flatMap((inner) => modulesIn(inner, depth + 1));
}
