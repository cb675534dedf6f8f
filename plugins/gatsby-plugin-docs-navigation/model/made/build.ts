// Puts what makers gave below the pages that asked for it.
import { posix } from "node:path";
import { Problems, type Place } from "../../base/problems";
import { decodeText } from "../../base/urls";
import { settingsOf, withMade, type Addition, type Made, type NewPage } from "../../content/made";
import type { Product } from "../../content/makers/types";
import type { Content, PageSource } from "../../content/types";
import type { PageSettings } from "../../formats/page-settings";
import type { Entry } from "../../formats/table-of-contents";
import type { Part } from "../../markdown/from-nodes";
import type { MadeRow } from "../../types";
import { folderOf, keyOf, locatePages } from "../pages/locate";
import type { PageRules } from "../pages/page";

const urlOf = (key: string) => (key ? `/${key}/` : "/");
/** `createPet` and `create_pet` name the page `create-pet`. */
const fold = (key: string) => key.replace(/[-_.](?!.*\/)/g, "");

/** A link to an anchor that the page lacks means a made page by its id, or else a place in the page that asked. */
function linked(part: Part, key: string, { paths }: Product): Part {
  const ids = new Set(part.ids);
  const references = part.references.map((reference) => {
    const id = reference.target.startsWith("#") ? decodeText(reference.target.slice(1)) : undefined;
    if (id === undefined || ids.has(id)) return reference;
    const path = paths.get(id);
    return { ...reference, target: path ? urlOf(posix.join(key, path)) : urlOf(key) + reference.target };
  });
  return { ...part, references };
}

/** Made pages are as private as the page that asked for them. */
function privacyOf({ hidden, isUnlisted, isIndexed, head }: PageSettings): Partial<PageSettings> {
  const robots = head.filter(({ attributes }) => attributes?.name?.toLowerCase() === "robots");
  return {
    ...(hidden && { hidden }),
    ...(isUnlisted && { isUnlisted, isSearched: false }),
    ...(!isIndexed && { isIndexed, head: robots }),
  };
}

/** The settings of an author's page at a made page's URL: the maker's, wherever the author has none. */
function filledIn({ document }: PageSource, made: PageSettings, key: string): Partial<PageSettings> {
  const { settings: own, firstHeading, titleId, titlePlace } = document;
  const title = own.title ?? (titleId === undefined || titlePlace ? made.title : firstHeading);
  return {
    title,
    description: own.description ?? made.description,
    label: own.label ?? (title === made.title ? made.label : undefined),
    badge: own.badge ?? made.badge,
    outline: own.outline ?? made.outline,
    display: {
      ...own.display,
      className: [made.display.className, own.display.className].join(" ").trim() || undefined,
    },
    path: { from: "the page that it adds to", line: 1, ...own.path, value: urlOf(key) },
  };
}

/** `written` are the published files, by their keys. `hidden` are the paths of the pages that have no row. */
function pagesFor(source: PageSource, key: string, written: Map<string, PageSource>, problems: Problems) {
  const product = source.product!;
  const privacy = privacyOf(source.document.settings);
  const keys = new Set(product.pages.map(({ path }) => posix.join(key, path)));
  const byLooseName = new Map(
    [...written].flatMap(([at, page]) => (keys.has(at) || page.product ? [] : [[fold(at), page]])),
  );
  const [pages, additions, hidden] = [[] as NewPage[], [] as Addition[], new Set<string>()];
  for (const { path, frontmatter, part } of product.pages) {
    const page = { key: posix.join(key, path), frontmatter, part: linked(part, key, product), settings: privacy };
    const to = written.get(page.key) ?? byLooseName.get(fold(page.key));
    if (!to) pages.push(page);
    else if (to.product) {
      const fault = `This page has pages made for it, so it replaces the one that ${source.file} makes at its URL.`;
      problems.advise({ file: to.file, line: 1 }, fault, "Move it.");
    } else {
      byLooseName.delete(fold(page.key));
      const settings = filledIn(to, settingsOf(page, source.file, problems).settings, page.key);
      additions.push({ to, part: page.part, settings: { ...settings, ...privacy } });
    }
    if (privacy.hidden || (to ? to.document.settings.hidden : frontmatter.hidden === true)) hidden.add(path);
  }
  if (product.part) additions.push({ to: source, part: linked(product.part, key, product) });
  return { pages, additions, hidden };
}

function entriesOf(rows: MadeRow[], key: string, hidden: Set<string>, place: Place): Entry[] {
  return rows.flatMap(({ path, title, collapsed, rows: inner }): Entry[] => {
    const target = path === undefined || hidden.has(path) ? undefined : urlOf(posix.join(key, path));
    if (inner)
      return [{ type: "group", title, target, collapsed, entries: entriesOf(inner, key, hidden, place), place }];
    return target ? [{ type: "page", title, target, place }] : [];
  });
}

/** A maker's rows follow the written pages that `"..."` stands for. */
const afterRest = (entries: Entry[], made: Entry[]): Entry[] =>
  entries.flatMap((entry): Entry[] => {
    if (entry.type === "rest") return [entry, ...made];
    return ["entries" in entry ? { ...entry, entries: afterRest(entry.entries, made) } : entry];
  });

export function withMadePages(given: Content, rules: PageRules, problems: Problems): Content {
  if (!given.pages.some((page) => page.product)) return given;
  // What is wrong with a page's URL is reported when the pages are built.
  const located = locatePages(given.pages, rules.delimiters, new Problems())
    .filter(({ source }) => rules.drafts || !source.document.settings.draft)
    .map(({ names, source }) => [keyOf(names), source] as const);
  const written = new Map(located.toReversed());
  let content = given;
  for (const [key, source] of written) {
    const { product, file, isTranslation } = source;
    if (!product) continue;
    const { pages, additions, hidden } = pagesFor(source, key, written, problems);
    const place = { file, line: 1 };
    const rows = entriesOf(product.sidebar ?? [], key, hidden, place);
    const own = content.tablesOfContents.find((each) => keyOf(folderOf(each, rules.delimiters)) === key);
    const listed = content.tablesOfContents.map((each) =>
      each === own ? { ...each, entries: afterRest(each.entries, rows) } : each,
    );
    const tablesOfContents: Made["tablesOfContents"] =
      own || !product.sidebar ? [] : [[key, [{ type: "rest", place }, ...rows]]];
    const made = { file, isTranslation, pages, additions, tablesOfContents };
    content = withMade({ ...content, tablesOfContents: listed }, made, problems);
  }
  return content;
}
