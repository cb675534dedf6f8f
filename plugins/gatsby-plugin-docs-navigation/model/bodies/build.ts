import type { Problems } from "../../base/problems";
import type { InstalledLibrary } from "../../content/libraries";
import type { Content, PageSource } from "../../content/types";
import type { Library } from "../../markdown/elements";
import type { Linker } from "../links/linker";
import type { Page, Pages } from "../pages/page";
import type { Variant } from "./images";
import { moduleName } from "./imports";
import { modulesOf } from "./mdx-module";
import { SlotFiller, type SlotRules, type Slots } from "./slots";

export interface Bodies {
  /** For each written page, the props for the slots of its body. */
  slots: Map<Page, Slots>;
  partialSlots: Map<PageSource, Slots>;
  /** The smaller images to make, by URL. */
  variants: Map<string, Variant>;
  /** The libraries whose files some page loads. */
  libraries: Map<Library, InstalledLibrary>;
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
  rules: SlotRules,
  problems: Problems,
): Bodies {
  const filler = new SlotFiller(content, linker, rules);
  const { variants, libraries } = filler;
  const edition = pages.home.path;
  const bodies: Bodies = {
    variants,
    libraries,
    slots: new Map(),
    partialSlots: new Map(),
    moduleNames: new Map(),
    origins: new Map(),
    modules: new Map(),
  };

  function link(source: PageSource, page?: Page): Slots {
    problems.add(source.document.problems);
    return filler.fill(source, page, problems);
  }
  function addModule(source: PageSource, slots: Slots, name: string): void {
    bodies.origins.set(name, source.file);
    for (const [path, text] of modulesOf(source, slots, name, content, edition, problems))
      bodies.modules.set(path, text);
  }

  const partials = new Set<PageSource>();
  for (const page of pages.byKey.values()) {
    const { source } = page;
    if (!source) continue;
    const slots = link(source, page);
    bodies.slots.set(page, slots);
    if (source.document.script === undefined) continue;
    const name = moduleName(source, false, edition);
    bodies.moduleNames.set(page, name);
    addModule(source, slots, name);
    for (const partial of source.partials) partials.add(partial);
  }
  for (const partial of partials) {
    const slots = link(partial);
    bodies.partialSlots.set(partial, slots);
    addModule(partial, slots, moduleName(partial, true, edition));
  }
  return bodies;
}
