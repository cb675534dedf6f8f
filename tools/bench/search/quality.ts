// How often search finds the right page, with the browser's own code, beside MiniSearch as VitePress sets it up.
import MiniSearch from "minisearch";
import { cpSync, existsSync } from "node:fs";
import Module from "node:module";
import { resolve } from "node:path";
import { makePages } from "../../../e2e/plugin/support/pages";
import { remove } from "../../../e2e/plugin/support/scratch";
import { checkSite } from "../../../plugins/gatsby-plugin-docs-navigation/check/check";
import { sectionsOf } from "../../../plugins/gatsby-plugin-docs-navigation/publish/search/files";
import { searchedPages, type SearchedPage } from "../../../plugins/gatsby-plugin-docs-navigation/publish/search/pages";
import { searchIn } from "../../../plugins/gatsby-plugin-docs-navigation/publish/search/testing";
import { contentOnly } from "../sites";
import { queriesOf, type Query } from "./queries";

/** Gives the URLs of the best pages. */
type Engine = (query: string) => Promise<string[]>;

/** Each section is a document, with its heading and the headings above it. */
function asVitePress(pages: SearchedPage[]): Engine {
  const index = new MiniSearch({ fields: ["title", "titles", "text"], storeFields: ["url"] });
  for (const { url, title, html } of pages) {
    const depths = [1, ...[...html.matchAll(/<h([2-6]) id/g)].map(([, depth]) => Number(depth))];
    const above: string[] = [];
    for (const [at, [, heading, text]] of sectionsOf(html).entries()) {
      above.length = depths[at]!;
      index.add({ id: `${url} ${at}`, url, title: heading || title, titles: above.join(" "), text });
      above.push(heading || title);
    }
  }
  const options = { fuzzy: 0.2, prefix: true, boost: { title: 4, text: 2, titles: 1 } };
  return async (query) => [...new Set(index.search(query, options).map(({ url }) => url))];
}

function ours(pages: SearchedPage[], language: string): Engine {
  const search = searchIn(pages, language);
  return async (query) => (await search(query, 3)).results.map(({ page }) => page);
}

async function missesOf(engine: Engine, queries: Query[], within: number): Promise<Query[]> {
  const missed: Query[] = [];
  for (const query of queries) if (!(await engine(query[0])).slice(0, within).includes(query[1])) missed.push(query);
  return missed;
}

/** An index for each query would take too long, so each leaves out the links of this share of them. */
const LEFT_OUT = 1 / 20;

/** Without the query's own link, or if `isStrict` without any link of that text. */
async function missesOfLinks(
  pages: SearchedPage[],
  language: string,
  queries: Query[],
  isStrict = false,
): Promise<Query[]> {
  const missed: Query[] = [];
  for (let round = 0; round < 1 / LEFT_OUT; round++) {
    const own = queries.filter((_, at) => at % (1 / LEFT_OUT) === round);
    const texts = new Set(own.map(([text]) => text));
    const stays = (text: string) => !(isStrict ? texts.has(text.toLowerCase()) : texts.delete(text.toLowerCase()));
    const without = pages.map((page) => ({ ...page, links: page.links.filter(stays) }));
    if (own.length > 0) missed.push(...(await missesOf(ours(without, language), own, 3)));
  }
  return missed;
}

const KINDS = {
  typos: ["headings with a slip", 3],
  questions: ["headings in a question", 3],
  links: ["texts of links", 3],
  titles: ["titles", 1],
  words: ["one-page words", 1],
} as const;

async function rate(name: string, site: string): Promise<void> {
  const [edition] = (await checkSite(site)).site!.editions;
  const [pages, language] = [searchedPages(edition.model), edition.language?.tag ?? "en"];
  const [own, other] = [ours(pages, language), asVitePress(pages)];
  console.log(`  ${name}, ${pages.length} pages`);
  for (const [kind, queries] of Object.entries(queriesOf(pages))) {
    if (queries.length === 0) continue;
    const [label, within] = KINDS[kind as keyof typeof KINDS];
    const missed = await (kind === "links" ? missesOfLinks(pages, language, queries) : missesOf(own, queries, within));
    const share = ({ length }: Query[]) => `${(100 - (100 * length) / queries.length).toFixed(1)}%`;
    const beside = share(await missesOf(other, queries, within));
    console.log(`    ${share(missed)} (MiniSearch ${beside}) of ${queries.length} ${label}, in the first ${within}`);
    if (kind === "links")
      console.log(`      ${share(await missesOfLinks(pages, language, queries, true))} without any link of that text`);
    for (const [text, url] of missed.slice(0, Number(process.env.MISSES ?? 0))) console.log(`      ${text} → ${url}`);
  }
}

/** On each site or folder of Markdown, or without any on 2,500 generated pages. `MISSES=5` lists so many of each kind. */
export async function searchQuality(folders: string[]): Promise<void> {
  // A page with a static query has the plugin require this, which Node can do and tsx cannot.
  const mdx = require.resolve("@mdx-js/mdx");
  require.cache[mdx] = Object.assign(new Module(mdx), { exports: await import("@mdx-js/mdx"), loaded: true });
  for (const folder of folders.length > 0 ? folders : [undefined]) {
    if (folder && existsSync(`${folder}/gatsby-config.ts`)) {
      await rate(folder, resolve(folder));
      continue;
    }
    const site = contentOnly("search", folder ? {} : makePages({ count: 2500, layout: "nested", extension: "md" }));
    if (folder) cpSync(folder, `${site}/content/docs`, { recursive: true });
    await rate(folder ?? "Generated", site);
    remove(site);
  }
}
