import { PAGE_EXTENSION } from "../../base/paths";
import { importedPath, type Content, type PageSource } from "../../content/read";
import type { Heading } from "../../types";

/** The Markdown file that an import of `source` names. */
export function partialOf(specifier: string, source: PageSource, content: Content): PageSource | undefined {
  const named = PAGE_EXTENSION.test(specifier) && importedPath(specifier, source.path, content.site);
  const path = named && content.disk.find(named);
  return path ? content.partials.get(path) : undefined;
}

/** A file and all the Markdown that it imports, each once. */
export function withPartials(source: PageSource, content: Content): PageSource[] {
  const all = new Set([source]);
  for (const file of all) {
    for (const { specifier } of file.document.imports) all.add(partialOf(specifier, file, content) ?? file);
  }
  return [...all];
}

/** A page's headings, with those of its partials where they are used. Each id is listed once. */
export function headingsOf(source: PageSource, content: Content): Heading[] {
  const headings = new Map<string, Heading>();
  const seen = new Set<PageSource>();
  const collect = (file: PageSource | undefined) => {
    if (!file || seen.has(file)) return;
    seen.add(file);
    for (const item of file.document.headings) {
      if ("specifier" in item) collect(partialOf(item.specifier, file, content));
      else if (!headings.has(item.id)) headings.set(item.id, item);
    }
  };
  collect(source);
  return [...headings.values()];
}

const fold = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** The ids of a page, and the other spellings by which generators call them. */
export function anchorsOf(source: PageSource, content: Content) {
  const ids = new Set(withPartials(source, content).flatMap((file) => file.document.ids));
  const spellings = new Map<string, string>();
  const offer = (spelling: string, id: string) => spelling && !spellings.has(spelling) && spellings.set(spelling, id);
  for (const id of ids) offer(id.toLowerCase(), id);
  for (const id of ids) offer(fold(id), id);
  // Some generators start a heading's id with those of the headings above it.
  const above: Heading[] = [];
  for (const heading of headingsOf(source, content)) {
    while (above.length > 0 && above.at(-1)!.depth >= heading.depth) above.pop();
    above.push(heading);
    offer(fold(above.map(({ text }) => text).join("")), heading.id);
  }
  return {
    ids,
    find: (anchor: string) =>
      ids.has(anchor) ? anchor : (spellings.get(anchor.toLowerCase()) ?? spellings.get(fold(anchor))),
  };
}
