// Which files are pages, and the URL of each.
import { asText, foldersUp, PAGE_EXTENSION, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, merge, stringOf, stringsOf } from "../../old/data";
import { dropKeys, folderOf, joinUrl, nameOf, readPage, stemOf } from "../../old/pages";
import { expressions } from "../../old/patterns";
import type { Repository } from "../../old/repository";
import type { OldPage } from "../../old/types";
import { leaveOut, withhold } from "../../old/withheld";
import { lowerKeys, mountsOf, type Config } from "./config";
import { applyCascades, whyUnbuilt, whyUnrendered, type Located } from "./publishing";

export interface HugoPage extends Located {
  page: OldPage;
}

const EDITOR_FILE = /\/#[^/]*$|~$/;
const FOREIGN =
  /^(aliases|linktitle|menus?|url|cascade|build|_build|headless|type|layout|toc_hide|toc_root|hide_summary|no_list|simple_list|manuallink\w*|book[a-z]+)$/;

export const urlize = (path: string): string =>
  path
    .trim()
    .replace(/\s+/g, "-")
    .replace(/[^\p{L}\p{M}\p{N}_./+~@-]/gu, "");

function urlOf({ params, key, isSection }: HugoPage, { fields }: Config, mount: string): string {
  const cased = (path: string) => (fields.disablepathtolower === true ? path : path.toLowerCase());
  const own = stringOf(params.url);
  if (own) return joinUrl(own.startsWith("/") ? "" : mount, own, /\.\w+$/.test(own) ? "" : "/");
  const [section = "", name] = [key.split("/")[0], posix.basename(key)];
  const permalinks = fieldsOf(fields.permalinks);
  const pattern = stringOf(
    fieldsOf(permalinks[isSection ? "section" : "page"])[section] ?? (isSection ? undefined : permalinks[section]),
  );
  const slug = isSection ? undefined : asText(params.slug);
  const [year, month, day] = (asText(params.date) ?? "").slice(0, 10).split("-");
  const title = asText(params.title)?.replaceAll("/", "-");
  const parts: Record<string, string | undefined> = {
    year,
    month,
    day,
    section,
    title,
    sections: isSection ? key : folderOf(key),
    slug: slug ?? title,
    filename: name,
    contentbasename: name,
    slugorfilename: slug ?? name,
    slugorcontentbasename: slug ?? name,
  };
  const path =
    pattern?.replace(/:([a-z]+)(?:\[(\d*):(\d*)\])?/g, (_, part: string, from?: string, to?: string) =>
      (parts[part] ?? "")
        .split("/")
        .slice(Number(from || 0), Number(to) || undefined)
        .join("/"),
    ) ?? posix.join(folderOf(key), slug ?? name);
  const url = joinUrl(mount, cased(urlize(path)));
  return fields.uglyurls === true && !isSection ? `${url.replace(/\/$/, "")}.html` : joinUrl(url, "/");
}

export function readContent(config: Config, mount: string, repository: Repository) {
  const files = new Map<string, string>();
  for (const { source, path, takes } of mountsOf(config, "content")) {
    // In a folder that a translation shares with the original, a file without a suffix is the original's.
    const isShared = config.original && mountsOf(config.original, "content").some((each) => each.source === source);
    const found = repository.isFile(source)
      ? [[path, source]]
      : repository
          .list(source)
          .filter(takes)
          .map((name) => [posix.join(path, name), `${source}/${name}`]);
    for (const [name = "", file = ""] of found) {
      const language = /\.([\w-]+)\.\w+$/.exec(name)?.[1]?.toLowerCase() ?? "";
      const plain = language === config.language ? name.replace(/\.[\w-]+(?=\.\w+$)/, "") : name;
      if (!config.others.includes(language) && (!isShared || language === config.language) && !files.has(plain))
        files.set(plain, file);
    }
  }
  // The other files of a leaf bundle are its resources.
  const bundles = new Set(
    [...files.keys()]
      .filter((path) => stemOf(posix.basename(path)) === "index")
      .map(folderOf)
      .filter(Boolean),
  );
  const isResource = (path: string) =>
    [...path.matchAll(/\//g)].some(
      ({ index }) => bundles.has(path.slice(0, index)) && stemOf(path.slice(index + 1)) !== "index",
    );
  const isNamed = expressions(stringsOf(config.fields.ignorefiles));
  const isIgnored = (file: string) => EDITOR_FILE.test(file) || isNamed(file);

  const all = [...files].flatMap(([path, file]): HugoPage[] => {
    if (isResource(path) || isIgnored(file)) return [];
    if (/\.(html|adoc|org|rst|gotmpl)$/.test(path)) repository.report("code", file, "It is not Markdown.");
    const page = PAGE_EXTENSION.test(path) ? readPage(repository, file, path) : undefined;
    if (!page) return [];
    const own = fieldsOf(lowerKeys(page.fields));
    return [
      {
        page,
        path,
        params: merge(own.params, own),
        key: /^_?index$/.test(nameOf(path)) ? folderOf(path) : stemOf(path),
        isSection: nameOf(path) === "_index" || stemOf(path) === "index",
      },
    ];
  });
  applyCascades(all, config);
  const unbuilt = new Map(all.flatMap((each) => (whyUnbuilt(each, config) ? [[each.key, each] as const] : [])));
  /** The section or bundle around a path that is not built. */
  const unbuiltAround = (path: string) =>
    foldersUp(path)
      .slice(1)
      .map((key) => unbuilt.get(key))
      .find((each) => each && /^_?index$/.test(nameOf(each.path)));
  for (const each of all) {
    const { page, params, key } = each;
    page.url = urlOf(each, config, mount);
    withhold(page, whyUnbuilt(each, config));
    withhold(page, unbuiltAround(key) && `its section "${unbuiltAround(key)!.key}" was not built`);
    leaveOut(page, whyUnrendered(each, config));
    page.aliases = stringsOf(params.aliases).map((alias) =>
      alias.startsWith("/") ? alias : joinUrl(posix.dirname(page.url!), alias),
    );
    dropKeys(page, ...Object.keys(page.fields).filter((name) => FOREIGN.test(name.toLowerCase())));
    if (params.toc === false || params.booktoc === false || params.notoc === true) page.changes.outline = false;
    if (valueAt(params, "sidebar.hide") === true) page.changes.sidebar = false;
  }
  const served = [...files].filter(([path, file]) => !isIgnored(file) && !unbuiltAround(path));
  return { all, resources: served.map(([, file]) => file) };
}

/** The page that `ref` names: from the page, from the top, or by a name that only one page has. */
export function referrer(all: HugoPage[]): (target: string, from: string) => OldPage | undefined {
  const byKey = new Map(all.map(({ key, page }) => [`/${key}`.toLowerCase(), page]));
  return (target, from) => {
    const path = stemOf(target.toLowerCase()).replace(/(^|\/)_?index$|(?<=.)\/$/, "");
    const found = (target.startsWith("/") ? [""] : [folderOf(from), ""])
      .map((base) => byKey.get(joinUrl(base.toLowerCase(), path)))
      .find(Boolean);
    return found ?? all.find(({ key }) => key.toLowerCase().endsWith(`/${path}`))?.page;
  };
}
