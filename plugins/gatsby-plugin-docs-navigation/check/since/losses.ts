// What was served and is no longer.
import { isInside } from "../../base/paths";
import type { Problems } from "../../base/problems";
import type { Site } from "../../model/editions/build";
import type { Page } from "../../model/pages/page";
import type { Configuration } from "../check";
import { findLostAnchors, type LostAnchor } from "./anchors";
import type { Match } from "./likeness";
import type { Past } from "./past";
import { addressesOf, editionsByPage, fileOf, type Address } from "./served";
import { findSuccessors } from "./successors";

export interface LostUrl extends Address {
  successor?: Match;
  /** What the successor's `redirect_from` needs, if that can bring the URL back. */
  redirect?: string;
  /** The file to write that in, which may be a new one. */
  holder?: string;
}

export interface Losses {
  compared: number;
  urls: LostUrl[];
  anchors: LostAnchor[];
  successors: Map<Page, Match>;
}

export function findLosses(past: Past, today: Site, { setup }: Configuration, problems: Problems): Losses {
  const [before, now] = [addressesOf(past.site), addressesOf(today)];
  const successors = findSuccessors(past, today, now);
  const editions = editionsByPage(today);
  const isServed = ({ path }: Address) =>
    now.has(path) || setup.options.otherUrls.some((url) => isInside(`/${path}`, url));

  function redirectFor({ path, url, kind }: Address, page: Page): string | undefined {
    const { checkout, model } = editions.get(page)!;
    const { key } = today.prefixes.read(path);
    const own = [key, path].find((each) => model.pages.pathOf(each) === path);
    if (kind === "alias" || checkout || own === undefined) return undefined;
    // A path in `redirect_from` is read as a URL is.
    return `/${own}${url.endsWith("/") && own ? "/" : ""}`.replace(/%(?=[\da-f]{2})/gi, "%25");
  }
  /** A folder's page without a body is the same list as a generated one. */
  function holderOf(page: Page): string | undefined {
    if (fileOf(page) || page.kind === "code" || !page.visible) return fileOf(page)?.path;
    const { index, content } = editions.get(page)!.model;
    const folder = index.diskFolders.get(page.key)?.find(content.disk.exists);
    // One that is there is a draft.
    return folder && !content.disk.find(`${folder}/index.md`) ? `${folder}/index.md` : undefined;
  }
  const urls = [...before.values()]
    .filter((address) => !isServed(address))
    .map((address): LostUrl => {
      const successor = address.page && successors.get(address.page);
      return successor
        ? { ...address, successor, redirect: redirectFor(address, successor.page), holder: holderOf(successor.page) }
        : address;
    });
  const arrivals = new Map<Page, Page>();
  for (const old of past.site.byPath.values()) {
    const match = successors.get(old);
    const page = now.has(old.path) ? now.get(old.path)!.page : match?.isClear && match.page;
    // Nobody knows the anchors of a page that React makes.
    if (page && page.kind !== "code") arrivals.set(old, page);
  }
  return { compared: before.size, urls, anchors: findLostAnchors(arrivals, today, problems), successors };
}
