import { makePages } from "../../e2e/plugin/support/pages";
import { develop } from "../../e2e/plugin/support/develop";
import { remove } from "../../e2e/plugin/support/scratch";
import { open } from "../../e2e/support/browser";
import { freePort } from "../../e2e/support/host";
import { inBrowser } from "./browser";
import { edit, shape, urlOf } from "./content";
import { median, spread } from "./measure";
import { starter, thisSite } from "./sites";

export async function editInDevelop(runs: number): Promise<void> {
  const site = starter("develop", makePages(shape(1000)));
  const server = await develop(site.folder, await freePort());
  await inBrowser(async (page) => {
    await open(page, server.origin + urlOf(shape(1000)));
    const seconds: number[] = [];
    for (let run = 0; run < runs * 3; run++) {
      await page.waitForTimeout(3000);
      const start = performance.now();
      edit(site.folder, shape(1000), `Edit ${run}.`);
      await page.waitForFunction((text) => document.body.textContent.includes(text), `Edit ${run}.`);
      seconds.push((performance.now() - start) / 1000);
    }
    console.log(`  From the save to the new text on screen: ${spread(seconds, "s", 2)}`);
  }).finally(server.stop);
  remove(site.folder);
}

export async function startOfDevelop(runs: number): Promise<void> {
  const site = thisSite("start");
  const [builds, starts]: [number[], number[]] = [[], []];
  for (let run = 0; run < runs; run++) {
    builds.push((await site.cold()).seconds);
    site.clean();
    await inBrowser(async (page) => {
      const start = performance.now();
      const server = await develop(site.folder, await freePort());
      try {
        await open(page, server.origin);
        starts.push((performance.now() - start) / 1000);
      } finally {
        await server.stop();
      }
    });
  }
  const ratio = (median(starts) / median(builds)).toFixed(2);
  console.log(`  To the first page: ${spread(starts, "s")}. A cold build: ${spread(builds, "s")}. Ratio ${ratio}`);
  remove(site.folder);
}
