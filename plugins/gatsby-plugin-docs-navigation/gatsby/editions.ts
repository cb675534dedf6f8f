// What pages learn of their edition.
import type { Page } from "gatsby";
import { editionFile } from "../base/data-files";
import { isRightToLeft } from "../base/languages";
import { linksFile } from "../base/links-file";
import { Problems } from "../base/problems";
import { decodePath } from "../base/urls";
import { DATA_FOLDER } from "../folders";
import { linkTableOf, withoutUnlisted } from "../model/editions/link-tables";
import type { Edition } from "../model/editions/types";
import { layoutMenus, type BuiltMenus } from "../model/menus/build";
import { writeIfChanged } from "../publish/files";
import { searchIndexes } from "../publish/search/publish";
import type { PageEdition } from "../types";
import type { Session } from "./session";

/** What `docsSite` says of the main edition, and `docsEdition` of any. */
export function factsOf(edition: Edition, { loaded, setup: { options } }: Session) {
  return {
    treeFile: loaded.treeFiles.get(edition)!,
    language: edition.language?.tag ?? options.language,
    tabs: [...edition.model.trees.keys].map(([{ name, title, url }, top]) => ({ name, title, url, top })),
    searchIndexes: options.search ? searchIndexes(edition) : null,
  };
}

/** The part of a page's field `edition` that all pages of the edition have, but for its menus. */
export function commonOf(edition: Edition, session: Session) {
  const facts = factsOf(edition, session);
  const dir = edition.language?.dir ?? (isRightToLeft(facts.language) ? "rtl" : "ltr");
  const { views, identity } = session.loaded;
  return { ...facts, ...identity.texts.get(edition), dir, words: edition.words, home: views!.homeOf(edition).url };
}

/** For a page that is not made from content. Its switchers lead to the home pages. */
function forOtherPage(edition: Edition, session: Session, menus: Map<string, BuiltMenus>): PageEdition {
  const { languages, versions } = session.loaded.views!.of(edition.model.pages.home, edition);
  return {
    ...commonOf(edition, session),
    ...layoutMenus(menus.get(edition.prefix)),
    languages: languages.map((link) => ({ ...link, isAlternate: undefined })),
    versions,
    sidebar: edition.model.navigation.sidebars.branch(),
  };
}

/** Writes what the "not found" page fetches, once it knows whose URL was asked for, and the tables of links. */
export function publishEditions(session: Session, menus: Map<string, BuiltMenus>): void {
  for (const edition of session.loaded.editions.slice(1))
    writeIfChanged(
      session.publicFolder + editionFile(edition.prefix),
      JSON.stringify(forOtherPage(edition, session, menus)),
    );
  publishLinkTables(session);
}

/** Writes where the links of components lead: a file for each edition's readers, and one for the server. */
export function publishLinkTables({
  loaded: { plan, editions, byPath },
  publicFolder,
  setup,
  isDevelop,
}: Session): void {
  if (!plan) return;
  const tables = editions.slice(1).map((edition) => [edition.prefix, linkTableOf(edition, editions)] as const);
  for (const [prefix, table] of tables)
    writeIfChanged(publicFolder + linksFile(prefix), JSON.stringify(withoutUnlisted(table, byPath.values())));
  if (!isDevelop) writeIfChanged(`${setup.site}/${DATA_FOLDER}/links.json`, JSON.stringify(Object.fromEntries(tables)));
}

/** The edition of a page that no query of ours gives one, by its URL. */
export function contextOf({ path }: Page, session: Session, menus: Map<string, BuiltMenus>): PageEdition | undefined {
  const { plan, editions, byPath, prefixes } = session.loaded;
  const key = decodePath(path).replace(/^\/|\/$/g, "");
  if (!plan || (byPath.get(key)?.kind ?? "code") !== "code") return undefined;
  const { language = editions[0].language, version = editions[0].version } = prefixes.read(key);
  const edition = editions.find((each) => each.language === language && each.version === version) ?? editions[0];
  const others = /^404(\.html)?$/.test(key) ? editions.slice(1).map(({ prefix }) => prefix) : undefined;
  return { ...forOtherPage(edition, session, menus), prefixes: others };
}

/** A gatsby-node from before editions makes only the main one's pages. */
export function checkEditionPages(pages: ReadonlyMap<string, unknown>, session: Session): void {
  const edition = session.loaded.editions.find(({ prefix, model }) => prefix && !pages.has(model.pages.home.url));
  const problems = new Problems();
  if (edition)
    problems.advise(
      { file: "gatsby-node.ts", line: 1 },
      `The pages under /${edition.prefix}/ are not made.`,
      'Ask for "routes(allEditions: true)", and see the manual on upgrading for what src/ needs.',
    );
  session.report("editions", problems.all);
}
