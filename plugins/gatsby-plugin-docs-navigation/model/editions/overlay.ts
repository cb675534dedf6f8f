// Lays a language's files over the original's, and gives content that the other stages take as any other.
import { isIndexName, isReadmeName } from "../../base/names";
import { PAGE_EXTENSION } from "../../base/paths";
import { Problems } from "../../base/problems";
import type { Content, PageSource, Source } from "../../content/types";
import type { Language } from "../../formats/editions";
import type { Draft } from "../build";
import { keyOf, locatePages, toName } from "../pages/locate";
import { overlayFolderFiles } from "./folder-files";
import { withFormerIds } from "./former-ids";
import { inherit, withoutPrefix } from "./inherit";
import { folderKey, matchTranslations } from "./match";

/** `original` is the original language of the same version. `menusKey` is the key of frontmatter that holds menus. */
export function overlay(content: Content, language: Language, original: Draft, menusKey: string): Content {
  const { delimiters } = original.rules;
  const folder = (source: Source) => folderKey(source, delimiters);
  const stem = ({ name }: Source) => name.replace(PAGE_EXTENSION, "");
  const segment = (source: Source) => toName(stem(source), delimiters).segment;
  const keyOfPage = (source: PageSource) => keyOf(locatePages([source], delimiters, new Problems())[0]?.names ?? []);

  const pages = content.pages.map((page) => (page.isTranslation ? withoutPrefix(page, language.prefix) : page));
  const pairs = matchTranslations(pages, [
    (source) => [source.root.path, ...source.folders, stem(source)].join("/"),
    (source) => `${folder(source)}/${segment(source)}`,
    (source) =>
      `${folder(source)}/${isIndexName(segment(source)) || isReadmeName(segment(source)) ? "" : segment(source)}`,
  ]);
  const covered = new Set(pairs.values());

  // A translation whose original has moved follows the redirect.
  const byPath = new Map(pages.map((page) => [page.path, page]));
  const moved = new Set<PageSource>();
  const taken = new Set<string>();
  for (const page of pages.filter((each) => each.isTranslation && (!pairs.has(each) || each.document.settings.path))) {
    const key = keyOfPage(page);
    const successor = byPath.get(original.redirects.get(key)?.to.source?.path ?? "");
    if (!successor || pairs.has(page) || covered.has(successor)) taken.add(key);
    else {
      pairs.set(page, successor);
      covered.add(successor);
      moved.add(page);
    }
  }

  const redirects = new Map<string | undefined, string[]>();
  for (const [key, { from, to }] of original.redirects) {
    // With the author's letter case, but without the version.
    const spelt = from.toLowerCase().endsWith(key) ? from.slice(-key.length) : key;
    if (!taken.has(key)) redirects.set(to.source?.path, [...(redirects.get(to.source?.path) ?? []), `/${spelt}`]);
  }
  const inOriginal = new Map(original.content.pages.map((page) => [page.path, page]));
  const lay = withFormerIds(content, original.content);
  const laid = pages.flatMap((page) => {
    if (covered.has(page)) return [];
    const below = pairs.get(page) ?? (page.isTranslation ? undefined : page);
    if (!below) return page;
    const inherited = inherit(page, below, {
      redirects: redirects.get(below.path) ?? [],
      hasMoved: moved.has(page),
      menusKey,
    });
    return lay(inherited, inOriginal.get(below.path));
  });

  return { ...content, ...overlayFolderFiles(content, delimiters), pages: laid };
}
