// The reference of a spec that `--docs` names.
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { makePages } from "../../e2e/plugin/support/pages";
import { remove, under } from "../../e2e/plugin/support/scratch";
import { shape } from "./content";
import { docusaurusOpenApi } from "./rivals";
import { starter, type Site } from "./sites";
import { inTurn, ratio } from "./table";

/** With the data files in the spec's folder, which its `$ref`s may name. */
function reference(spec: string): Site {
  const names = globSync("**/*.{json,yaml,yml}", { cwd: dirname(spec), ignore: ["**/node_modules"] });
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(resolve(dirname(spec), name))]));
  const index = `---\nopenapi: ${JSON.stringify(`_spec/${basename(spec)}`)}\n---\n`;
  return starter("openapi", { "api/index.md": index, ...under("api/_spec", files) });
}

/** Prints what a build wrote, and returns the number of its pages. */
function describe(name: string, folder: string): number {
  const sizes = globSync("**/index.html", { cwd: folder, absolute: true }).map((file) => statSync(file).size);
  console.log(`  ${name}: ${sizes.length} pages, the largest of ${Math.max(...sizes)} bytes`);
  return sizes.length;
}

const forEachSpec = (run: (spec: string, runs: number) => Promise<void>) => async (runs: number, specs: string[]) => {
  if (specs.length === 0) console.log("  Name a spec with --docs FILE.");
  for (const spec of specs) await run(resolve(spec), runs);
};

export const besideProse = forEachSpec(async (spec, runs) => {
  const ours = reference(spec);
  await ours.cold();
  const prose = starter("prose", makePages(shape(describe(basename(spec), `${ours.folder}/public`))));
  const [a = [], b = []] = await inTurn(runs, { "The reference": ours.cold, "As many pages of prose": prose.cold });
  console.log(`  Ratios to prose: time ${ratio(a, b, "seconds")}, memory ${ratio(a, b, "megabytes")}`);
  for (const { folder } of [ours, prose]) remove(folder);
});

export const besideDocusaurus = forEachSpec(async (spec, runs) => {
  const [ours, theirs] = [reference(spec), docusaurusOpenApi(spec)];
  const [a = [], b = []] = await inTurn(runs, { "This starter": ours.cold, "docusaurus-openapi-docs": theirs.cold });
  describe("This starter", `${ours.folder}/public`);
  describe("docusaurus-openapi-docs", `${theirs.folder}/build`);
  console.log(`  Ratios: time ${ratio(a, b, "seconds")}, memory ${ratio(a, b, "megabytes")}`);
  remove(ours.folder);
});
