// `nav` in mkdocs.yml, the folders themselves, and the files of the plugins awesome-pages, awesome-nav and literate-nav.
import {
  asList,
  asText,
  compareNames,
  compareText,
  decodePath,
  encodePath,
  isExternal,
  isFields,
  valueAt,
  type Fields,
} from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { spendRows } from "../../old/budget";
import { fieldsOf, readData, stringOf, stringsOf } from "../../old/data";
import { foldersOf, type Folder } from "../../old/listing";
import { isIndex, nameOf, titleOf } from "../../old/pages";
import { expressions, globs } from "../../old/patterns";
import type { Repository } from "../../old/repository";
import { readSummary } from "../../old/summary";
import type { NavItem, OldPage } from "../../old/types";
import { capitalize } from "../../text/write";
import type { Config } from "./config";

export function titleFromName(name: string): string {
  const words = name.replace(/[-_]/g, " ");
  return words === words.toLowerCase() ? capitalize(words) : words;
}

export const labelOf = (page: OldPage): string =>
  titleOf(page) ??
  page.title ??
  (page.url === "/" ? "Home" : titleFromName(nameOf(page.path).replace(/^readme$/i, "index")));

export function readNavigation(
  config: Config,
  pages: OldPage[],
  repository: Repository,
): { items: NavItem[]; isAutomatic: boolean } {
  const features = stringsOf(valueAt(config.fields, "theme.features"));
  const hasIndexes = features.includes("navigation.indexes") || config.plugins.has("section-index");
  const folders = foldersOf(pages);
  const byPath = new Map(pages.map((page) => [page.path, page]));
  const named = new Set<OldPage | Folder>();
  const isOpen = features.includes("navigation.expand");

  function group(label: string | undefined, items: NavItem[], isAutomatic = false): NavItem {
    const index = hasIndexes ? items.find(({ page, items: inner }) => page && !inner && isIndex(page.path)) : undefined;
    return {
      label: label || index?.label,
      page: index?.page,
      items: items.filter((item) => item !== index),
      isOpen,
      isAutomatic,
    };
  }

  function settingsOf(folder: Folder): { file?: string; fields: Fields } {
    const names = [
      ...stringsOf([...config.plugins].find(([name]) => name.startsWith("awesome"))?.[1].filename),
      ".nav.yml",
      ".pages",
      ".pages.yml",
    ];
    const file = repository.find(...names.map((name) => `${config.docs}/${folder.path}/${name}`));
    return { file, fields: fieldsOf(readData(repository, file)) };
  }

  function folderItem(folder: Folder, label?: string): NavItem[] {
    const { fields, file } = settingsOf(folder);
    if (fields.hide === true && !label) return [];
    const items = listFolder(folder);
    if (items.length === 1 && (fields.collapse === true || fields.flatten_single_child_sections === true)) return items;
    const index = fields.use_index_title === true ? folder.pages.find(({ path }) => isIndex(path)) : undefined;
    const title =
      label ??
      asText(fields.title) ??
      (index && labelOf(index)) ??
      (fields.preserve_directory_names ? folder.name : titleFromName(folder.name));
    const isReversed = (fieldsOf(fields.sort).direction ?? fields.order) === "desc";
    return [{ ...group(title, items, !file || !(fields.nav ?? fields.arrange)), isReversed }];
  }

  /** The index first, then the pages, then the folders, unless the folder's settings say otherwise. */
  function rest(folder: Folder, matches: (path: string) => boolean): NavItem[] {
    const { fields, file } = settingsOf(folder);
    const sort = { ...fieldsOf(fields.sort), ...fields };
    const isNatural = (sort.type ?? sort.sort_type ?? (file?.endsWith("nav.yml") && "natural")) === "natural";
    const isIgnored = globs(stringsOf(fields.ignore), { basename: true });
    const rows = [
      ...folder.pages.map((page) => ({
        rank: isIndex(page.path) ? 0 : 1,
        name: posix.basename(page.path),
        own: page,
        items: () => [{ page, label: labelOf(page) }],
      })),
      ...folder.folders.map((inner) => ({
        rank: sort.sections === "first" ? 0.5 : sort.sections === "mixed" || fields.order ? 1 : 2,
        name: `${inner.name}/`,
        own: inner,
        items: () => folderItem(inner),
      })),
    ].filter(({ own, name }) => !named.has(own) && matches(name) && !isIgnored(name));
    const direction = (sort.direction ?? fields.order) === "desc" ? -1 : 1;
    const keyOf = (row: (typeof rows)[number]) =>
      (sort.by ?? fields.order_by) === "title" && "body" in row.own ? labelOf(row.own) : row.name.replace(/\/$/, "");
    rows.sort((a, b) => a.rank - b.rank || direction * (isNatural ? compareNames : compareText)(keyOf(a), keyOf(b)));
    for (const { own } of rows) named.add(own);
    return rows.flatMap(({ items }): NavItem[] => items());
  }

  /** HTML that the repository lacks is another tool's, and was put beside the pages when they were published. */
  function linkTo(path: string, written: string, file: string): string {
    const address = stringOf(config.fields.site_url)?.replace(/\/?$/, "/");
    if (!address || !path.endsWith(".html") || repository.isFile(`${config.docs}/${path}`)) return `/${path}`;
    if (pages.some(({ url }) => [`/${path}`, `/${posix.dirname(path)}/`].includes(url!))) return `/${path}`;
    repository.report("elsewhere", file, path, written);
    return address + encodePath(path);
  }

  /** Entries that stand for whatever is left are listed last, when all that the others name is known. */
  function entries(given: unknown, folder: Folder, file: string): () => NavItem[] {
    const all = asList(given).flatMap((entry): [string | undefined, unknown][] =>
      isFields(entry) && !entry.glob ? Object.entries(entry) : [[undefined, valueAt(entry, "glob") ?? entry]],
    );
    spendRows(all.length);
    const later = all.map(([label, target]): (() => NavItem[]) => {
      if (typeof target !== "string") {
        const inner = entries(target, folder, file);
        return () => [group(label, inner())];
      }
      if (isExternal(target)) return () => [{ label, url: target }];
      const pattern =
        /^\.\.\.(?:\s*\|\s*flat)?(?:\s*\|\s*(?:glob=)?(.*))?$/.exec(target) ??
        (target.includes("*") ? [target, target] : undefined);
      if (pattern) return () => matching(pattern[1], folder, label);
      const path = posix.join(folder.path, decodePath(target)).replace(/^\/|\/$/g, "");
      const [page, inner] = [byPath.get(path), folders.get(path)];
      if (page ?? inner) named.add((page ?? inner)!);
      if (page) return () => [{ page, label: label || labelOf(page) }];
      if (inner && inner !== folder) return () => folderItem(inner, label);
      if (!/\.md$|^!/.test(target) && label) {
        const url = target.startsWith("/") ? target : linkTo(path + (target.endsWith("/") ? "/" : ""), target, file);
        return () => [{ label, url }];
      }
      repository.report("entry", file, `"${target}" is no page.`, target);
      return () => [];
    });
    return () => later.flatMap((items) => items());
  }

  function matching(pattern: string | undefined, folder: Folder, label?: string): NavItem[] {
    const [, above = "", own = "*"] = /^([^*]*\/)?(.*)$/.exec(pattern ?? "*")!;
    const regex = /^regex=(.*)/.exec(pattern ?? "")?.[1];
    const isMatch = regex ? expressions([regex]) : globs([own.replace(/^\*\*\//, "") || "*"]);
    const matches = regex
      ? isMatch
      : (name: string) =>
          (own.startsWith("**") && name.endsWith("/")) || isMatch(name.replace(own.endsWith("/") ? /^$/ : /\/$/, ""));
    const inner = regex ? folder : folders.get(posix.join(folder.path, above).replace(/^\.$|\/$/g, ""));
    const items = inner ? rest(inner, matches) : [];
    return label ? [group(label, items)] : items;
  }

  function listFolder(folder: Folder): NavItem[] {
    const literate = config.plugins.get("literate-nav");
    const summary =
      literate && repository.find(`${config.docs}/${folder.path}/${stringOf(literate.nav_file) ?? "SUMMARY.md"}`);
    if (summary)
      return readSummary(repository, summary, pages, { isPart: () => false, drawsRules: false, isOpen: () => isOpen });
    const { fields, file } = settingsOf(folder);
    const given = fields.nav ?? fields.arrange;
    if (!given) return rest(folder, () => true);
    const addsRest = fields.append_unmatched === true || (fields.arrange && !stringsOf(given).includes("..."));
    return entries([...asList(given), ...(addsRest ? ["..."] : [])], folder, file!)();
  }

  const top = folders.get("")!;
  const given = config.fields.nav ?? config.fields.pages;
  const own = settingsOf(top);
  const items =
    given && !(own.file?.endsWith("nav.yml") && own.fields.nav) ? entries(given, top, config.file)() : listFolder(top);
  if (features.includes("navigation.sections")) {
    for (const item of features.includes("navigation.tabs") ? items.flatMap((each) => each.items ?? []) : items)
      item.isOpen = true;
  }
  return { items, isAutomatic: !given && !own.fields.nav };
}
