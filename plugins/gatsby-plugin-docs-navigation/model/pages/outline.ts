import type { PageSource } from "../../content/types";
import type { Heading } from "../../types";

/** A page's headings, with those of its partials where they are used. Each id is listed once. */
export function headingsOf(source: PageSource): Heading[] {
  const headings = new Map<string, Heading>();
  const seen = new Set<PageSource>();
  const collect = (file: PageSource | undefined) => {
    if (!file || seen.has(file)) return;
    seen.add(file);
    for (const item of file.document.headings) {
      if ("specifier" in item) collect(file.imported.get(item.specifier));
      else if (!headings.has(item.id)) headings.set(item.id, item);
    }
  };
  collect(source);
  return [...headings.values()];
}

/** The headings that its frontmatter lets into its outline. */
export function outlineOf(source: PageSource): Heading[] {
  const { outline = [1, 6] } = source.document.settings;
  return outline ? headingsOf(source).filter(({ depth }) => depth >= outline[0] && depth <= outline[1]) : [];
}
