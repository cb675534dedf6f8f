import type { PageSource } from "../../content/types";
import type { Heading } from "../../types";
import { usesOf, type Use } from "./uses";

const headingsIn = ({ document, ids, inner }: Use): Heading[] =>
  document.headings.flatMap((item) => {
    if ("use" in item) return inner[item.use] ? headingsIn(inner[item.use]!) : [];
    return item.text ? { ...item, id: ids.get(item.id) ?? item.id } : [];
  });

/** A page's headings, with those of its partials where they are used. */
export const headingsOf = (source: PageSource): Heading[] => headingsIn(usesOf(source));

/** The headings that its frontmatter lets into its outline. */
export function outlineOf(source: PageSource): Heading[] {
  const { outline = [1, 6] } = source.document.settings;
  return outline ? headingsOf(source).filter(({ depth }) => depth >= outline[0] && depth <= outline[1]) : [];
}
