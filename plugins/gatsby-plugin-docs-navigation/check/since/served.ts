// All that a site answers to.
import { globSync } from "tinyglobby";
import { inPagesFolder } from "../../content/settings";
import type { PageSource } from "../../content/types";
import type { Site } from "../../model/editions/build";
import type { Edition } from "../../model/editions/types";
import type { Page } from "../../model/pages/page";
import { codePageKey } from "../../model/pages/reserved";

export interface Address {
  /** Without the path prefix and the outer slashes. */
  path: string;
  url: string;
  /** An "alias" is a redirect that editions.ts makes for every page. A "file" is one of `static/` that is no HTML. */
  kind: "page" | "redirect" | "alias" | "feed" | "file";
  /** What a reader gets there, unless that is not the model's. */
  page?: Page;
  /** From the site. */
  file?: string;
}

/** A route with a parameter has no one URL. */
const NO_PAGE = /[[{]|^(404|500)$/;
const HTML_FILE = /\.html?$/i;

/** By their path. Letter case counts, as it does on most hosts. */
export function addressesOf({ editions, byPath, redirects }: Site): Map<string, Address> {
  const { site } = editions[0].model.content;
  const slash = editions[0].model.rules.trailingSlash === "never" ? "" : "/";
  const addresses = new Map<string, Address>();
  function add(path: string, kind: Address["kind"], rest: Pick<Address, "page" | "file">): void {
    const isFile = kind === "file" || kind === "feed" || HTML_FILE.test(path) || path === "";
    if (!addresses.has(path)) addresses.set(path, { path, url: `/${path}${isFile ? "" : slash}`, kind, ...rest });
  }
  for (const [path, page] of byPath) add(path, "page", { page, file: page.source?.file });
  const written = new Set(editions.flatMap(({ model }) => [...model.redirects.values()]));
  for (const each of redirects.values())
    add(each.from, written.has(each) ? "redirect" : "alias", { page: each.to, file: each.to.source?.file });
  for (const url of editions.flatMap(({ model }) => [...(model.content.madeFiles?.values() ?? [])]))
    add(url.slice(1), "feed", {});
  for (const file of inPagesFolder(site, "{js,jsx,ts,tsx}"))
    if (!NO_PAGE.test(codePageKey(file))) add(codePageKey(file), "page", { file });
  for (const name of globSync("**", { cwd: `${site}/static` }).sort())
    add(name.normalize("NFC").replace(/(^|\/)index\.html$/, ""), HTML_FILE.test(name) ? "page" : "file", {
      file: `static/${name}`,
    });
  return addresses;
}

export const editionsByPage = ({ editions }: Site): Map<Page, Edition> =>
  new Map(
    editions.flatMap((edition) => [...edition.model.pages.byKey.values()].map((page) => [page, edition] as const)),
  );

/** The file that a page is written in. */
export const fileOf = ({ source }: Page): PageSource | undefined => (source?.isMade ? undefined : source);
