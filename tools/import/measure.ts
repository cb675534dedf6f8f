// Holds an imported and built site against the old one. Run it in the new site:
//   node --require tsx/cjs tools/import/measure.ts PATH
import { checkSite, decodePath, realPath, type TreeItem } from "gatsby-plugin-docs-navigation/tools";
import { existsSync, readFileSync } from "node:fs";
import { detect } from "./detect";
import { prefixed } from "./new/editions";
import { settleEntries } from "./new/entries";
import { gatherEditions } from "./new/gather";
import { placePages, urlOfKey } from "./new/places";
import { Targets } from "./new/targets";
import { Findings } from "./old/findings";
import { Repository } from "./old/repository";
import type { NavItem, OldPage } from "./old/types";
import { REPORT } from "./report";

/** The page that a static host ends up showing for a URL. */
function answerTo(url: string): string | undefined {
  const path = `public${decodePath(url)}`;
  const file = [`${path}/index.html`, ...(path.endsWith(".html") ? [path] : [])].find(existsSync);
  const html = file ? readFileSync(file, "utf8") : "";
  const own = (/<meta property="og:url" content="([^"]*)"/.exec(html) ??
    /<link rel="canonical" href="([^"]*)"/.exec(html))?.[1];
  return own && decodePath(new URL(own, "https://example.com").pathname);
}

async function measure(path: string) {
  const site = realPath(".");
  const repository = new Repository(path, site, new Findings());
  const { generator, folder, config } = detect(path, undefined, repository, site);
  const old = generator.read(folder, config, repository);
  gatherEditions(old, folder, repository);
  const keys = placePages(old, repository);
  settleEntries(old, new Targets(old, repository), keys, repository, folder);
  const { site: built, problems } = await checkSite(site);
  if (!built) throw new Error("The site's configuration cannot be read.");

  const urlOf = (page: OldPage) => urlOfKey(prefixed(old, keys.get(page)!, page.edition));
  const oldRows = (items: NavItem[] = [], above = ""): string[] =>
    items.flatMap(({ label, page, url, items: inner, isSeparator }) => {
      const below = oldRows(inner, `${above}${label} > `);
      const isShown = !isSeparator && (below.length > 0 || url || (page && !page.isDraft));
      return isShown ? [`${above}${label}${below.length === 0 ? ` ${page ? urlOf(page) : url}` : ""}`, ...below] : [];
    });
  const newRows = (items: TreeItem[], above = ""): string[] =>
    items.flatMap((item) =>
      item.type === "group"
        ? [above + item.label, ...newRows(item.items, `${above}${item.label} > `)]
        : `${above}${item.label} ${item.url}`,
    );
  const [before, after] = [
    [old, ...old.editions!.filter(({ language }) => !language)].flatMap(({ sidebars = [] }) =>
      sidebars.flatMap(({ items }) => oldRows(items)),
    ),
    built.editions
      .filter(({ language }) => language === built.editions[0].language)
      .flatMap(({ model }) => model.trees.all.flatMap(({ items }) => newRows(items))),
  ];

  const published = old.pages.filter((page) => !page.isDraft && !page.isUnused);
  const urls = published.flatMap((page) =>
    // A translation may repeat its original's aliases, which lead to one page only.
    [page.url!, ...page.aliases.filter((url) => !page.original?.aliases.includes(url))].map((url) => ({
      url,
      isKept: answerTo(url)?.endsWith(urlOf(page)),
    })),
  );
  const files = new Map(
    built.editions.flatMap(({ model }) => [...model.bodies.slots.keys()].map(({ source }) => [source!.path, source])),
  );
  const sources = [...files.values()].map((source) =>
    [source!, ...source!.partials].map((file) => readFileSync(file.path, "utf8")).join(),
  );
  const leaks = /^## Text that looks[^]*?(?=^## |(?![^]))/m.exec(readFileSync(REPORT, "utf8"))?.[0].match(/^- [^:]+/gm);
  return {
    generator: generator.name,
    pages: sources.length,
    editions: built.editions.length,
    rows: before.length,
    rowsThatDiffer:
      before.filter((row, index) => row !== after[index]).length + Math.max(0, after.length - before.length),
    firstRowThatDiffers: before.flatMap((row, index) => (row === after[index] ? [] : [[row, after[index]]]))[0],
    urls: urls.length,
    urlsLost: urls.flatMap(({ url, isKept }) => (isKept ? [] : url)),
    pagesWithSource: new Set(leaks).size,
    pagesWithSomethingLeft: sources.filter((text) => /Not imported: |With its hidden lines/.test(text)).length,
    brokenLinks: problems.filter(({ fault }) => /matches no|leads to a draft/.test(fault)).length,
  };
}

void measure(realPath(process.argv[2] ?? "")).then((figures) => console.log(JSON.stringify(figures)));
