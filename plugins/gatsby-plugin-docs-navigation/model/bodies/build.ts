import type { Problems } from "../../base/problems";
import type { InstalledLibrary } from "../../content/libraries";
import type { Content, PageSource } from "../../content/types";
import { fillSlots } from "../../markdown/body";
import type { Library } from "../../markdown/elements";
import type { BodyNode } from "../../types";
import type { Linker } from "../links/linker";
import type { Page, Pages } from "../pages/page";
import { usesOf } from "../pages/uses";
import { pageBody } from "./as-data";
import type { Variant } from "./images";
import { Modules } from "./modules";
import { asExcerpt, needsCode, withoutCode, withQuotes } from "./quotes";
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
  /** The nodes for a part of the body of a page's document. */
  nodesOf(source: PageSource, part: string): BodyNode[];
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
    if (source.document.script) linkPartials(source.partials);
  }

  const nodesOf = (source: PageSource, part: string) => pageBody(usesOf(source), modules, problems, part);
  /** A browser finds the modules of a page's body, but not those inside another module's scope. */
  function excerptFor(host: PageSource, key: string): BodyNode[] | undefined {
    const { source, url } = pages.byKey.get(key) ?? {};
    if (!source?.document.excerpt || source.document.excerpt === "[]") return undefined;
    const nodes = nodesOf(source, source.document.excerpt).flatMap((node) => asExcerpt(node, url!));
    if (!nodes.some(needsCode)) return nodes;
    const mayRun = !host.document.script && !modules.needsOwnComponent(source);
    return mayRun ? modules.inScope(source, nodes) : nodes.flatMap(withoutCode);
  }
  for (const page of slots.keys()) {
    const source = page.source!;
    const { body, script, quotes = [] } = source.document;
    if (!script && quotes.length === 0) continue;
    const own = nodesOf(source, body);
    const whole = quotes.length > 0 ? withQuotes(own, (key) => excerptFor(source, key)) : own;
    const made = script ? modules.page(source, whole) : { body: whole };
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
  return { slots, slotsOf, variants, libraries, moduleNames, modules, jsonOf, nodesOf };
}
