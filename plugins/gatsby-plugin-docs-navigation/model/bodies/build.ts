import type { Problems } from "../../base/problems";
import type { InstalledLibrary } from "../../content/libraries";
import type { Content, PageSource } from "../../content/types";
import { fillSlots } from "../../markdown/body";
import type { Library } from "../../markdown/elements";
import type { Linker } from "../links/linker";
import type { Page, Pages } from "../pages/page";
import type { Variant } from "./images";
import { Modules } from "./modules";
import { SlotFiller, type SlotRules, type Slots } from "./slots";

export interface Bodies {
  /** For each written page, the props for the slots of its body. */
  slots: Map<Page, Slots>;
  /** The same for the file of any page or partial. */
  slotsOf(source: PageSource): Slots;
  /** The smaller images to make, by URL. */
  variants: Map<string, Variant>;
  /** The libraries whose files some page loads. */
  libraries: Map<Library, InstalledLibrary>;
  /** The file name of the module of each page that is a component of its own. */
  moduleNames: Map<Page, string>;
  modules: Pick<Modules, "files" | "origins" | "loadable" | "values">;
  /** A page's body as JSON: its nodes, or null if it has such a module. */
  jsonOf(page: Page): string;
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
  const [slots, sourceSlots] = [new Map<Page, Slots>(), new Map<PageSource, Slots>()];
  const [moduleNames, converted] = [new Map<Page, string>(), new Map<Page, string>()];
  const slotsOf = (source: PageSource) => sourceSlots.get(source)!;
  const modules = new Modules(
    { content, linker, assetPrefix: rules.assetPrefix, edition: pages.home.path, slotsOf },
    problems,
  );
  function link(source: PageSource, page?: Page): Slots {
    problems.add(source.document.problems);
    sourceSlots.set(source, filler.fill(source, page, problems));
    return slotsOf(source);
  }
  const linkPartials = (partials: PageSource[]) => partials.forEach((each) => sourceSlots.has(each) || link(each));

  for (const page of pages.byKey.values()) {
    const { source } = page;
    if (!source) continue;
    slots.set(page, link(source, page));
    if (!source.document.script) continue;
    linkPartials(source.partials);
    const made = modules.page(source);
    if ("body" in made) converted.set(page, JSON.stringify(made.body));
    else moduleNames.set(page, made.moduleName);
  }
  // Such a file may be another plugin's, which the site builds with whatever is found here.
  problems.leniently(() => {
    for (const partial of content.partialsOfCode) {
      linkPartials([partial, ...partial.partials]);
      modules.offer(partial);
    }
  });
  const jsonOf = (page: Page) =>
    moduleNames.has(page) ? "null" : (converted.get(page) ?? fillSlots(page.source!.document.body, slots.get(page)!));
  const { variants, libraries } = filler;
  return { slots, slotsOf, variants, libraries, moduleNames, modules, jsonOf };
}
