// What a first search of a large site downloads, and how long it holds up the page.
import type { RequestHandler } from "express";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { makePages } from "../../../e2e/plugin/support/pages";
import { remove } from "../../../e2e/plugin/support/scratch";
import { open } from "../../../e2e/support/browser";
import { host } from "../../../e2e/support/host";
import { decodePath } from "../../../plugins/gatsby-plugin-docs-navigation/base/urls";
import { inBrowser, slowDown } from "../browser";
import { shape } from "../content";
import { starter } from "../sites";

/** Milliseconds from key to key: an ordinary typist, and one so slow that each key is a search. */
const PACES = [200, 400];

async function firstSearch(folder: string, query: string, delay: number): Promise<string> {
  let bytes = 0;
  const weigh: RequestHandler = ({ path }, response, next) => {
    response.on("finish", () => {
      if (response.statusCode === 200 && /\.js(on)?$/.test(path))
        bytes += gzipSync(readFileSync(folder + decodePath(path))).length;
    });
    next();
  };
  const server = await host(folder, "/", [weigh]);
  let longest = 0;
  await inBrowser(async (page) => {
    await open(page, server.origin);
    await page.waitForLoadState("networkidle");
    await slowDown(page);
    const tasks = await page.evaluateHandle(() => {
      const durations: number[] = [];
      new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
        type: "longtask",
      });
      return durations;
    });
    bytes = 0;
    await page.keyboard.press("/");
    await page.keyboard.type(query, { delay });
    await page.locator('dialog[aria-busy="false"] li a').first().waitFor();
    await page.waitForTimeout(500);
    longest = Math.max(0, ...(await tasks.jsonValue()));
  }).finally(server.close);
  return `${Math.round(bytes / 1000)} kB, longest task ${longest > 0 ? longest : "under 50"} ms`;
}

export async function searchCost(): Promise<void> {
  const files = makePages(shape(5000));
  const { folder, cold } = starter("search", files);
  const { seconds, megabytes } = await cold();
  console.log(`  The build: ${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`);
  const heading = /^## (.*)/m.exec(Object.values(files)[2500]!)![1]!.toLowerCase();
  const queries = [heading.split(" ")[0]!, heading, heading.slice(0, 2) + heading.slice(3), `how do i use ${heading}`];
  for (const query of queries)
    for (const pace of PACES)
      console.log(`  "${query}", ${pace} ms a key: ${await firstSearch(`${folder}/public`, query, pace)}`);
  remove(folder);
}
