import { chromium, type Page } from "@playwright/test";
import { appendFileSync, statSync } from "node:fs";
import { develop } from "../../e2e/plugin/support/develop";
import { makePages, pagePath, type Shape } from "../../e2e/plugin/support/pages";
import { firstVisit } from "../../e2e/plugin/support/probes";
import { remove, type Files } from "../../e2e/plugin/support/scratch";
import { open } from "../../e2e/support/browser";
import { findChromium } from "../../e2e/support/chromium";
import { freePort, host } from "../../e2e/support/host";
import { editionsOf, shape, withExpressions, withImports } from "./content";
import { BUILD, CHECK, contentOnly, docusaurus, starter, type Build, type Site } from "./generators";
import { growth } from "./growth";
import { measure, median, spread, type Sample } from "./measure";
import { searchQuality } from "./search";

/** The page that is edited and weighed. */
const PAGE = 250;
const urlOf = (of: Shape) => `/${pagePath(PAGE, of).replace(/\.mdx?$/, "/")}`;
const edit = ({ folder }: Site, of: Shape, text: string) =>
  appendFileSync(`${folder}/content/docs/${pagePath(PAGE, of)}`, `\n${text}\n`);

const column = <T extends Sample>(samples: T[], key: keyof T) => samples.map((sample) => sample[key] as number);
const ratio = <T extends Sample>(a: T[], b: T[], key: keyof T) =>
  (median(column(a, key)) / median(column(b, key))).toFixed(2);

function print(name: string, samples: (Sample | Build)[]): void {
  const output = samples.flatMap((sample) => ("output" in sample ? [sample.output] : []));
  const figures = [spread(column(samples, "seconds"), "s"), spread(column(samples, "megabytes"), "MB", 0)];
  console.log(
    `  ${name.padEnd(36)}${[...figures, ...(output.length > 0 ? [`${spread(output, "MB")} written`] : [])].join(", ")}`,
  );
}

/** Runs the steps in turn, so that a slow minute of the machine falls on all of them. */
async function inTurn<T extends Sample>(runs: number, steps: Record<string, () => Promise<T>>): Promise<T[][]> {
  const results = Object.values(steps).map((): T[] => []);
  for (let run = 0; run < runs; run++)
    for (const [index, step] of Object.values(steps).entries()) results[index]!.push(await step());
  Object.keys(steps).forEach((name, index) => print(name, results[index]!));
  return results;
}

async function inBrowser(visit: (page: Page) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  await visit(await browser.newPage({ viewport: { width: 1400, height: 900 } })).finally(() => browser.close());
}

const compare = (docs: () => Files) => async (runs: number) => {
  const [ours, theirs] = [starter("compare", docs()), docusaurus(docs())];
  const [a = [], b = []] = await inTurn(runs, { "This starter": ours.cold, Docusaurus: theirs.cold });
  console.log(
    `  Ratios: time ${ratio(a, b, "seconds")}, memory ${ratio(a, b, "megabytes")}, output ${ratio(a, b, "output")}`,
  );
  remove(ours.folder);
};

async function editions(runs: number): Promise<void> {
  const content = editionsOf(500);
  const [many, one] = [starter("editions", {}, content.ours), starter("6000", makePages(shape(6000)))];
  const [a = [], b = []] = await inTurn(runs, {
    "500 pages, 4 languages, 3 versions": many.cold,
    "6,000 pages of one edition": one.cold,
  });
  // It takes several times as long, so once.
  const [c = []] = await inTurn(1, {
    "Docusaurus, the same editions": docusaurus({}, content.docusaurus, content.locales).cold,
  });
  console.log(`  Ratios of time: to one edition ${ratio(a, b, "seconds")}, to Docusaurus ${ratio(a, c, "seconds")}`);
  for (const { folder } of [many, one]) remove(folder);
}

const scale = (layout: Shape["layout"]) => async (runs: number) => {
  const [small, half, full] = [500, 5000, 10_000].map((count) =>
    starter(`${count}`, makePages(shape(count, layout))),
  ) as [Site, Site, Site];
  let edits = 0;
  const again = () => (edit(half, shape(5000, layout), `Edit ${++edits}.`), measure(half.folder, BUILD));
  const [cold = [], warm = [], double = []] = await inTurn(runs, {
    "5,000 pages": half.cold,
    "again, after one edit": again,
    "10,000 pages": full.cold,
  });
  console.log(
    `  Ratios to 5,000 cold: again ${ratio(warm, cold, "seconds")}, 10,000 pages ${ratio(double, cold, "seconds")}`,
  );

  await small.cold();
  const url = urlOf(shape(0, layout));
  const [from = 0, to = 0] = [small, half].map(
    ({ folder }) =>
      statSync(`${folder}/public${url}index.html`).size +
      statSync(`${folder}/public/page-data${url}page-data.json`).size,
  );
  console.log(
    `  HTML and data of one page: ${from} bytes at 500 pages, ${to} at 5,000, ratio ${(to / from).toFixed(2)}`,
  );
  const server = await host(`${half.folder}/public`);
  await inBrowser(async (page) => {
    const { script, all } = await firstVisit(page, server.origin + url);
    console.log(`  First visit at 5,000 pages, gzipped: ${script} bytes of JavaScript, ${all} in all`);
  }).finally(server.close);
  for (const { folder } of [small, half, full]) remove(folder);
};

async function editInDevelop(runs: number): Promise<void> {
  const site = starter("develop", makePages(shape(1000)));
  const server = await develop(site.folder, await freePort());
  await inBrowser(async (page) => {
    await open(page, server.origin + urlOf(shape(1000)));
    const seconds: number[] = [];
    for (let run = 0; run < runs * 3; run++) {
      await page.waitForTimeout(3000);
      const start = performance.now();
      edit(site, shape(1000), `Edit ${run}.`);
      await page.waitForFunction((text) => document.body.textContent.includes(text), `Edit ${run}.`);
      seconds.push((performance.now() - start) / 1000);
    }
    console.log(`  From the save to the new text on screen: ${spread(seconds, "s", 2)}`);
  }).finally(server.stop);
  remove(site.folder);
}

async function check(runs: number): Promise<void> {
  const flat = (count: number) => makePages(shape(count, "flat"));
  const bodies = (count: number) =>
    Object.values(flat(count))
      .map((text) => text.replace(/^---[^]*?---|\]\(.*?\)/g, ""))
      .join("");
  const listed = (count: number) => ({
    ...flat(1000),
    "table-of-contents.json": JSON.stringify(
      Array.from({ length: count }, (_, index) => `reference/page-${index % 1000}`),
    ),
  });
  const inputs: Record<string, Files> = {
    "No pages": {},
    "1,000 pages": makePages(shape(1000)),
    "One page of 0.3 MB": { "page.md": bodies(100) },
    "One page of 3 MB": { "page.md": bodies(1000) },
    "1,000 pages, 1,000 entries": listed(1000),
    "1,000 pages, 10,000 entries": listed(10_000),
    "Flat folder of 1,000": flat(1000),
    "Flat folder of 10,000": flat(10_000),
  };
  for (const [name, docs] of Object.entries(inputs)) {
    const folder = contentOnly("check", docs);
    await inTurn(runs, { [name]: () => measure(folder, CHECK) });
    remove(folder);
  }
}

export const SCENARIOS: Record<string, (runs: number, folders: string[]) => Promise<void>> = {
  "20-md": compare(() => makePages(shape(20))),
  "1000-md": compare(() => makePages(shape(1000))),
  "1000-mdx": compare(() => makePages(shape(1000, "nested", "mdx"))),
  "5000-md": compare(() => makePages(shape(5000))),
  "1000-imports": compare(() => withImports(1000)),
  "200-expressions": compare(() => withExpressions(200)),
  editions,
  nested: scale("nested"),
  flat: scale("flat"),
  develop: editInDevelop,
  check,
  growth,
  search: (_, folders) => searchQuality(folders),
};
