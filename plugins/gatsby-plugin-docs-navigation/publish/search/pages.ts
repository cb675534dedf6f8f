// What search takes from the model.
import { fold } from "../../base/search/terms";
import { decodePath, splitUrl } from "../../base/urls";
import type { Model } from "../../model/build";
import type { Page } from "../../model/pages/page";
import { allUses, searchHtmlIn } from "../../model/pages/uses";

export interface SearchedPage {
  url: string;
  title: string;
  description?: string;
  /** The labels above it, from its tab down. */
  place?: string[];
  /** With its label in the sidebar. */
  keywords: string[];
  /** The text of each link that leads here from another page. */
  links: string[];
  /** Its words, with the ids of its headings. */
  html: string;
}

const pagesIn = ({ pages }: Model): Page[] =>
  [...pages.byKey.values()].filter((page) => page.source?.document.settings.isSearched);

export const hasSearchedPages = (model: Model): boolean => pagesIn(model).length > 0;

function placeOf(page: Page, { trees }: Model): string[] | undefined {
  const { tree, ancestors = [] } = trees.positions.get(page) ?? {};
  return tree && [...(trees.all.length > 1 ? [tree.title] : []), ...ancestors.map(({ label }) => label)];
}

/** Only links on searched pages count, so that the words of an unlisted one stay out of the index. */
export function searchedPages(model: Model): SearchedPage[] {
  const pages = pagesIn(model);
  const pathOf = (url: string) => decodePath(splitUrl(url).path);
  const links = new Map(pages.map(({ url }) => [pathOf(url), [] as string[]]));
  for (const page of pages)
    for (const { source } of allUses(page.source!))
      for (const [slot, { prop, text }] of source.document.references.entries()) {
        const url = text && model.bodies.slotsOf(source)?.[slot]?.[prop];
        if (typeof url === "string" && pathOf(url) !== pathOf(page.url)) links.get(pathOf(url))?.push(text!);
      }
  return pages.map((page) => {
    const { url, title, label, source } = page;
    const { description, keywords = [] } = source!.document.settings;
    return {
      url,
      title,
      description,
      place: placeOf(page, model),
      keywords: fold(label.value) === fold(title) ? keywords : [...keywords, label.value],
      links: links.get(pathOf(url))!,
      html: searchHtmlIn(source!),
    };
  });
}
