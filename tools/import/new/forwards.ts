// A redirect cannot start at a folder's URL, where the build makes a page. So a page that forwards is written there.
import { encodePath, isExternal, tidy } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { everyItem } from "../old/listing";
import { madePage, stemOf, titleOf } from "../old/pages";
import type { NavItem, OldPage, OldSite } from "../old/types";
import { link, literal } from "../text/write";
import { keyOfUrl, urlOfKey, type Keys } from "./places";
import type { Targets } from "./targets";

export function forwardFolders(site: OldSite, targets: Targets, keys: Keys): void {
  const pages = site.pages.filter(({ edition }) => !edition);
  const taken = new Set(pages.map((page) => keys.get(page)!));
  const folders = new Set(
    [...taken].flatMap((key) => [...key.matchAll(/\//g)].map(({ index }) => key.slice(0, index))),
  );
  const groups = everyItem(site.sidebars?.flatMap(({ items }) => items)).filter(
    ({ items, page, url }) => items && !page && !url,
  );

  /** Whether it has made a page. */
  function forward(from: string, target: OldPage | undefined): boolean {
    const key = keyOfUrl(from);
    if (!target || target.edition || target.isDraft || !folders.has(key) || taken.has(key)) return false;
    const mount = keyOfUrl(site.mount ?? "");
    const isMounted = key.startsWith(mount && `${mount}/`);
    const path = `${isMounted ? posix.relative(`/${mount}`, `/${key}`) : key}/index.md`;
    if (pages.some((page) => stemOf(page.path).toLowerCase() === stemOf(path))) return false;
    function isOfFolder({ items }: NavItem): boolean {
      const own = everyItem(items).flatMap(({ page }) => (page ? keys.get(page)! : []));
      const holdsAll = (folder: string) => own.every((each) => each.startsWith(`${folder}/`));
      // A group for a folder inside this one is not its own.
      return own.length > 0 && holdsAll(key) && !holdsAll(own[0]!.split("/", key.split("/").length + 1).join("/"));
    }
    const group = groups.find(isOfFolder);
    const way = encodePath(`${posix.relative(`/${key}`, `/${keys.get(target)!}`) || "."}/`);
    const page = madePage(`${site.folder}/${path}`, path, {
      url: urlOfKey(key),
      title: group?.label ?? tidy(posix.basename(key)),
      body: `\n${link(literal(titleOf(target) ?? way), target.url ?? urlOfKey(keys.get(target)!))}\n`,
      changes: {
        slug: isMounted ? undefined : `/${key}`,
        search: false,
        head: [{ tag: "meta", attrs: { "http-equiv": "refresh", content: `0; url=${way}` } }],
      },
    });
    if (group) group.page = page;
    site.pages.push(page);
    keys.set(page, key);
    taken.add(key);
    return true;
  }

  site.redirects &&= site.redirects.filter(([from, to]) => {
    const target = isExternal(to) ? undefined : targets.find(to);
    return !forward(from, target && "page" in target ? target.page : undefined);
  });
  for (const page of pages) page.aliases = page.aliases.filter((alias) => !forward(alias, page));
}
