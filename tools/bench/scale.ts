// What a site's size costs.
import { statSync } from "node:fs";
import { makePages, type Shape } from "../../e2e/plugin/support/pages";
import { firstVisit } from "../../e2e/plugin/support/probes";
import { remove } from "../../e2e/plugin/support/scratch";
import { host } from "../../e2e/support/host";
import { inBrowser } from "./browser";
import { asPosts, edit, shape, urlOf, withImports } from "./content";
import { measure } from "./measure";
import { BUILD, starter, type Site } from "./sites";
import { inTurn, ratio } from "./table";

export const scale = (layout: Shape["layout"]) => async (runs: number) => {
  const [small, half, full] = [500, 5000, 10_000].map((count) =>
    starter(`${count}`, makePages(shape(count, layout))),
  ) as [Site, Site, Site];
  let edits = 0;
  const again = () => (edit(half.folder, shape(5000, layout), `Edit ${++edits}.`), measure(half.folder, BUILD));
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

export async function blog(runs: number): Promise<void> {
  const files = makePages(shape(2000));
  const [pages, posts] = [starter("pages", files), starter("posts", asPosts(files))];
  const [a = [], b = []] = await inTurn(runs, { "2,000 pages": pages.cold, "2,000 posts": posts.cold });
  console.log(`  Ratios of posts to pages: time ${ratio(b, a, "seconds")}, memory ${ratio(b, a, "megabytes")}`);
  for (const { folder } of [pages, posts]) remove(folder);
}

export async function importsHtml(): Promise<void> {
  const sizes: number[] = [];
  for (const count of [200, 2000]) {
    const { folder, cold } = starter("imports", withImports(count));
    await cold();
    sizes.push(statSync(`${folder}/public${urlOf(shape(count))}index.html`).size);
    remove(folder);
  }
  const [from = 0, to = 0] = sizes;
  console.log(`  HTML of one page: ${from} bytes at 200 pages, ${to} at 2,000, ratio ${(to / from).toFixed(2)}`);
}

/** Once, whatever the number of runs. */
export async function huge(): Promise<void> {
  const [large, largest] = [10_000, 50_000].map((count) => starter(`${count}`, makePages(shape(count)))) as [
    Site,
    Site,
  ];
  const [a = [], b = []] = await inTurn(1, { "10,000 pages": large.cold, "50,000 pages": largest.cold });
  console.log(`  Ratio of time: ${ratio(b, a, "seconds")}`);
  for (const { folder } of [large, largest]) remove(folder);
}
