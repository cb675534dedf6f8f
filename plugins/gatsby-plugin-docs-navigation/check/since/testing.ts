// For the tests of `--since`: a site is committed, changed and compared.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { formatProblem, stopsBuild } from "../../base/problems";
import { repository } from "../../content/testing";
import { checkSite } from "../check";
import { checkSince } from "./since";

export const config = (options = "") =>
  `export default { plugins: [{ resolve: "gatsby-plugin-docs-navigation", options: { ${options} } }] };`;

/** A paragraph that no other seed's resembles. */
export const prose = (seed, words = 30) => Array.from({ length: words }, (_, at) => `${seed}${at}`).join(" ");

export async function compare(site, { fix = false, ref = "HEAD" } = {}) {
  const { problems, since } = await checkSince(await checkSite(site), ref, fix);
  return {
    ...since,
    lost: since?.urls.map(({ url, successor, isClear }) =>
      successor ? `${url} ${isClear ? "is" : "may be"} ${successor}` : url,
    ),
    problems: problems.map((problem) => formatProblem(problem).replaceAll("content/docs/", "")),
    fails: problems.some((problem) => stopsBuild(problem, true)),
  };
}

/** In `changes`, null removes a file, and `{ from }` moves one there. They are not committed. */
export function changed(files, changes) {
  const made = repository({ "/gatsby-config.ts": config(), ...files });
  const pathOf = (name) => (name.startsWith("/") ? made.path + name : `${made.path}/content/docs/${name}`);
  for (const [name, change] of Object.entries(changes)) {
    mkdirSync(dirname(pathOf(name)), { recursive: true });
    if (change === null) rmSync(pathOf(name), { recursive: true });
    else if (change.from) renameSync(pathOf(change.from), pathOf(name));
    else writeFileSync(pathOf(name), change);
  }
  return {
    ...made,
    read: (name) => readFileSync(pathOf(name), "utf8"),
    compare: (options) => compare(made.path, options),
  };
}
