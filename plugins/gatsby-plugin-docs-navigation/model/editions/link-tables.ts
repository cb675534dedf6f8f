// What a browser needs to send a component's link where a link in Markdown would go.
import { veiled } from "../../base/links-file";
import { Problems } from "../../base/problems";
import { encodePath } from "../../base/urls";
import type { PageSource } from "../../content/types";
import type { LinkTable, PageEdition } from "../../types";
import type { Page } from "../pages/page";
import type { Edition } from "./types";

/** Resolves every path by which the edition, its original or the current version knows a page. */
export function linkTableOf(
  { language, version, model: { linker } }: Edition,
  all: [Edition, ...Edition[]],
): LinkTable {
  const [main] = all;
  const keys = all
    .filter((each) => [language, main.language].includes(each.language))
    .filter((each) => [version, main.version].includes(each.version))
    .flatMap(({ model }) => [...model.pages.byKey.keys(), ...model.redirects.keys()]);
  const request = { from: linker.siteOrigin, place: { file: "", line: 1 }, kind: "link" } as const;
  return Object.fromEntries(
    [...new Set(keys)].flatMap((key) => {
      const { url, found, file } = linker.link({ ...request, target: encodePath(`/${key}`) }, new Problems());
      return found && !file ? [[key, url]] : [];
    }),
  );
}

/** The same for readers to fetch. `pages` are those of all editions. */
export function withoutUnlisted(table: LinkTable, pages: Iterable<Page>): LinkTable {
  const unlisted = new Set(
    [...pages].flatMap(({ url, source }) => (source?.document.settings.isIndexed === false ? url : [])),
  );
  return Object.fromEntries(
    Object.entries(table).flatMap(([path, url]) => (unlisted.has(url) ? veiled(path, url) : [[path, url]])),
  );
}

/** The URLs outside the edition that a page's body has been given. The table must not resolve them a second time. */
export function resolvedLinksOf(page: Page, { prefix, model }: Edition): PageEdition["bodyLinks"] {
  if (!prefix || !page.source) return undefined;
  const linksIn = (source: PageSource) =>
    source.document.references.flatMap(({ prop, embedded, isProp }, index) =>
      embedded ? [] : { url: model.bodies.slotsOf(source)?.[index]?.[prop], isProp },
    );
  const quoted = (page.source.document.quotes ?? []).flatMap((key) => model.pages.byKey.get(key)?.source ?? []);
  const links = [
    ...[page.source, ...quoted].flatMap((source) => [source, ...source.partials]).flatMap(linksIn),
    ...model.navigation.cards(page).map(({ url }) => ({ url, isProp: true })),
  ];
  const isOutside = (url: unknown): url is string =>
    typeof url === "string" && url.startsWith("/") && !url.startsWith(`/${prefix}/`);
  const urls = (areProps: boolean) => [
    ...new Set(links.flatMap(({ url, isProp = false }) => (isProp === areProps && isOutside(url) ? url : []))),
  ];
  return { prefix, anchors: urls(false), props: urls(true) };
}
