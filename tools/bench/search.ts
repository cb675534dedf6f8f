// How often search puts the right page first, with the browser's own code on a real index.
import { cpSync } from "node:fs";
import { resolve } from "node:path";
import { makePages } from "../../e2e/plugin/support/pages";
import { PLUGIN, remove } from "../../e2e/plugin/support/scratch";
import { checkSite } from "../../plugins/gatsby-plugin-docs-navigation/check/check";
import { publishSearch, searchedPages } from "../../plugins/gatsby-plugin-docs-navigation/publish/search";
import { plainText, searchHtmlOf } from "../../plugins/gatsby-plugin-docs-navigation/publish/search-records";
import { openIndex } from "../../plugins/gatsby-plugin-docs-navigation/publish/testing";
import { contentOnly } from "./sites";

/** Of more queries than this, so many are taken, evenly spread. */
const MOST_QUERIES = 2000;

/** The keys that one page alone has, each with that page. */
function unique(pages: { url: string; keys: string[] }[]): [string, string][] {
  const holders = new Map<string, string | null>();
  for (const { url, keys } of pages) for (const key of new Set(keys)) holders.set(key, holders.has(key) ? null : url);
  const all = [...holders].filter((entry): entry is [string, string] => entry[1] !== null);
  const count = Math.min(all.length, MOST_QUERIES);
  return Array.from({ length: count }, (_, index) => all[Math.floor((index * all.length) / count)]!);
}

async function rate(name: string, site: string): Promise<void> {
  const [edition] = (await checkSite(site)).site!.editions;
  const { model } = edition;
  await publishSearch(
    edition,
    `${site}/public`,
    { search: true, language: "en" },
    { version: "", browserCode: resolve(PLUGIN), folder: resolve(PLUGIN) },
  );
  const search = await openIndex(`${site}/public/pagefind`, "en");
  const pages = searchedPages(model).map((page) => ({ ...page, text: plainText(searchHtmlOf(page)).toLowerCase() }));
  const queries = {
    "unique titles": unique(pages.map(({ url, title }) => ({ url, keys: [title.toLowerCase()] }))),
    "one-page words": unique(pages.map(({ url, text }) => ({ url, keys: text.match(/[\p{L}\p{N}]{3,}/gu) ?? [] }))),
  };
  console.log(`  ${name}, ${pages.length} pages`);
  for (const [kind, list] of Object.entries(queries)) {
    const missed: string[] = [];
    for (const [query, url] of list) if ((await search(query, 1)).results[0]?.page !== url) missed.push(query);
    const share = list.length > 0 ? `${(100 - (100 * missed.length) / list.length).toFixed(1)}%` : "none";
    console.log(
      `    ${share} of ${list.length} ${kind} are first${missed.length > 0 ? `; not: ${missed.slice(0, 8).join(", ")}` : ""}`,
    );
  }
  remove(site);
}

/** On each folder of Markdown, or without any on 2,500 generated pages. */
export async function searchQuality(folders: string[]): Promise<void> {
  if (folders.length === 0) {
    const files = Object.entries(makePages({ count: 2500, layout: "nested", extension: "md" }));
    // The generator's words are common, so each page also gets a rare form of one.
    const withRare = files.map(([path, text], index) => [
      path,
      `${text}\n${/\b[a-z]{6,}/.exec(text)![0]}${["s", "ing", "ed"][index % 3]}\n`,
    ]);
    await rate("Generated", contentOnly("search", Object.fromEntries(withRare)));
  }
  for (const folder of folders) {
    const site = contentOnly("search", {});
    cpSync(folder, `${site}/content/docs`, { recursive: true });
    await rate(folder, site);
  }
}
