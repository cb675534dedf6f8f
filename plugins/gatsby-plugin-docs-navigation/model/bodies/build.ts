import type { Problems } from "../../base/problems";
import type { Content, PageSource } from "../../content/types";
import type { Linker } from "../links/linker";
import type { Page, Pages } from "../pages/page";
import { moduleName } from "./imports";
import { modulesOf } from "./mdx-module";
import { resolveSlots, type Slots } from "./slots";

export interface Bodies {
  /** For each written page, the props for the slots of its body. */
  slots: Map<Page, Slots>;
  /** The name of the module of each page that needs JavaScript. */
  moduleNames: Map<Page, string>;
  /** The author's file behind each generated module, by the module's name. */
  origins: Map<string, string>;
  /** The generated modules, by their path from the site. */
  modules: Map<string, string>;
}

/** Resolves the links, files and imports of every body. */
export function linkBodies(
  pages: Pages,
  content: Content,
  linker: Linker,
  assetPrefix: string,
  problems: Problems,
): Bodies {
  const bodies: Bodies = { slots: new Map(), moduleNames: new Map(), origins: new Map(), modules: new Map() };

  function link(source: PageSource, page?: Page): Slots {
    problems.add(source.document.problems);
    return resolveSlots(source, page, linker, assetPrefix, problems);
  }
  function addModule(source: PageSource, slots: Slots, name: string): void {
    bodies.origins.set(name, source.file);
    for (const [path, text] of modulesOf(source, slots, name, content, problems)) bodies.modules.set(path, text);
  }

  const partials = new Set<PageSource>();
  for (const page of pages.byKey.values()) {
    const { source } = page;
    if (!source) continue;
    const slots = link(source, page);
    bodies.slots.set(page, slots);
    if (source.document.script === undefined) continue;
    const name = moduleName(source, false);
    bodies.moduleNames.set(page, name);
    addModule(source, slots, name);
    for (const partial of source.partials) partials.add(partial);
  }
  for (const partial of partials) addModule(partial, link(partial), moduleName(partial, true));
  return bodies;
}
