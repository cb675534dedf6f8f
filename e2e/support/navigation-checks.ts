// What must hold for the navigation of any content. Each check returns its faults.
import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { hydrated, markDocument, SIDEBAR } from "./browser";

export interface Seen {
  url: string;
  overrides: string[];
  title: string;
  headings: number;
  /** The pages that the sidebar links to. */
  entries: string[];
  current: string[];
  /** The labels from the top of the sidebar down to the current entry. */
  trail: string[];
  breadcrumbs: string[];
  previous?: string;
  next?: string;
  /** Where its switchers, its notice and its `hreflang` tags lead, on this site. */
  editionLinks: string[];
  /** Its language and version. */
  edition: string;
}

/** Each page that was made from content, by URL, with what its frontmatter overrides: "previous", "next", "sidebar" and so on. One without a translation has "untranslated". */
export function contentPages(folder: string): Map<string, string[]> {
  const pages = globSync("page-data/**/page-data.json", { cwd: folder, absolute: true, dot: true })
    .map((file) => JSON.parse(readFileSync(file, "utf8")))
    .filter(({ path, result }) => result.data?.page?.navigation && !/^\/(404|500)\.html$/.test(path))
    .map(
      ({
        path,
        result: {
          data: { page },
        },
      }): [string, string[]] => [
        path,
        [
          ...(page.navigation.overridden ?? []),
          ...(page.display?.hide ?? []),
          ...(page.edition?.original ? ["untranslated"] : []),
        ],
      ],
    );
  return new Map(pages.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Reads the built HTML of the pages, without running it. */
export async function readPages(page: Page, origin: string, pages: Map<string, string[]>): Promise<Seen[]> {
  const urls = [...pages.keys()];
  await page.goto(`${origin}/page-data/app-data.json`);
  const seen: Seen[] = [];
  for (let start = 0; start < urls.length; start += 100) {
    const batch = await page.evaluate(
      ([paths, selector]) =>
        Promise.all(
          paths.map(async (url) => {
            const html = new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
            const hrefs = (css: string) =>
              [...html.querySelectorAll(css)].map((link) => link.getAttribute("href") ?? "");
            for (const badge of html.querySelectorAll(`${selector} .badge`)) badge.remove();
            const trail = [...html.querySelectorAll(`${selector} li:has([aria-current="page"])`)];
            return {
              url,
              title: html.querySelector("main h1")?.textContent ?? "",
              headings: html.querySelectorAll("main h1").length,
              entries: hrefs(`${selector} a:not([data-plain])`),
              current: hrefs(`${selector} [aria-current="page"]`),
              trail: trail.map((item) => item.firstElementChild!.textContent),
              breadcrumbs: [...html.querySelectorAll('nav[data-part="breadcrumb"]:not(main *) li')].map(
                (item) => item.textContent,
              ),
              edition: `${html.documentElement.lang} ${html.querySelector('[data-part="versions"] [aria-current]')?.textContent}`,
              editionLinks: [
                ...hrefs(
                  '[data-part="languages"] a, [data-part="versions"] a:not([data-plain]), [data-part="notice"] a',
                ).filter((href) => /^\/(?!\/)/.test(href)),
                ...hrefs('link[rel="alternate"][hreflang]').map((href) =>
                  decodeURI(new URL(href, location.href).pathname),
                ),
              ],
              previous: hrefs('a[rel="prev"]:not(main *)')[0],
              next: hrefs('a[rel="next"]:not(main *)')[0],
            };
          }),
        ),
      [urls.slice(start, start + 100), SIDEBAR] as const,
    );
    seen.push(...batch.map((each) => ({ ...each, overrides: pages.get(each.url)! })));
  }
  return seen;
}

export async function entryFaults(pages: Seen[], origin: string): Promise<string[]> {
  const byUrl = new Map(pages.map((page) => [page.url, page]));
  const faults = pages
    .filter((page) => page.headings !== 1)
    .map((page) => `${page.url} has ${page.headings} h1 elements`);
  for (const entry of new Set(pages.flatMap((page) => page.entries))) {
    const page = byUrl.get(entry);
    // A React page may stand in for a folder's own.
    if (!page && !(await fetch(origin + entry, { method: "HEAD" })).ok)
      faults.push(`The sidebar entry ${entry} does not load`);
    if (page && !page.overrides.includes("sidebar") && page.current.join() !== entry)
      faults.push(`${entry} marks [${page.current}] as current`);
  }
  return faults;
}

export async function editionFaults(pages: Seen[], origin: string): Promise<string[]> {
  const known = new Set(pages.map(({ url }) => url));
  const faults: string[] = [];
  for (const { url, editionLinks } of pages) {
    for (const link of editionLinks.filter((each) => !known.has(each))) {
      if ((await fetch(origin + link, { method: "HEAD" })).ok) known.add(link);
      else faults.push(`${url} leads to ${link} in another edition, which does not load`);
    }
  }
  return faults;
}

export function neighbourFaults(pages: Seen[]): string[] {
  const byUrl = new Map(pages.map((page) => [page.url, page]));
  const check = (page: Seen, side: "previous" | "next", back: "previous" | "next") => {
    const other = byUrl.get(page[side] ?? "");
    const isExempt = page.overrides.includes(side) || other?.overrides.includes(back);
    return page[side] && !isExempt && other?.[back] !== page.url
      ? [`The ${side} page of ${page.url} is ${page[side]}, which does not lead back`]
      : [];
  };
  return pages.flatMap((page) => [...check(page, "next", "previous"), ...check(page, "previous", "next")]);
}

export const breadcrumbFaults = (pages: Seen[]): string[] =>
  pages
    .filter(
      ({ url, current, trail, breadcrumbs }) => current.includes(url) && trail.join("\n") !== breadcrumbs.join("\n"),
    )
    .map(({ url, trail, breadcrumbs }) => `${url} has the breadcrumbs [${breadcrumbs}], but stands under [${trail}]`);

/** Opens each page, and moves from it to another by the sidebar. Script errors go to the list that `watch` returned. */
export async function movingFaults(page: Page, origin: string, visited: Seen[], all: Seen[]): Promise<string[]> {
  const isContent = new Set(all.filter(({ overrides }) => !overrides.includes("sidebar")).map(({ url }) => url));
  const faults: string[] = [];
  for (const { url, next, previous } of visited) {
    // Not "load", which an author's slow frame would hold up.
    await page.goto(origin + url, { waitUntil: "domcontentloaded" });
    await hydrated(page);
    const links = page.locator(`${SIDEBAR} a:not([data-plain])`);
    const hrefs = await links.evaluateAll((elements) => elements.map((link) => link.getAttribute("href")!));
    const target = [next, previous, ...hrefs].find(
      (href) => href && href !== url && hrefs.includes(href) && isContent.has(href),
    );
    if (!target) continue;
    const wasReloaded = await markDocument(page);
    // Not by its number, since groups that were open in another edition may still be loading.
    await page
      .locator(`${SIDEBAR} a:not([data-plain])[href=${JSON.stringify(target)}]`)
      .first()
      .click();
    await page.locator(`${SIDEBAR} [aria-current="page"][href=${JSON.stringify(target)}]`).waitFor();
    if (await wasReloaded()) faults.push(`Moving from ${url} to ${target} loads the page again`);
  }
  return faults;
}
