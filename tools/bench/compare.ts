// Cold builds beside those of other generators.
import { makePages } from "../../e2e/plugin/support/pages";
import { remove, type Files } from "../../e2e/plugin/support/scratch";
import { editionsOf, shape } from "./content";
import { docusaurus, hugo } from "./rivals";
import { starter } from "./sites";
import { inTurn, ratio, secondsOf } from "./table";

export const compare = (docs: () => Files) => async (runs: number) => {
  const [ours, theirs] = [starter("compare", docs()), docusaurus(docs())];
  const [a = [], b = []] = await inTurn(runs, { "This starter": ours.cold, Docusaurus: theirs.cold });
  console.log(
    `  Ratios: time ${ratio(a, b, "seconds")}, memory ${ratio(a, b, "megabytes")}, output ${ratio(a, b, "output")}`,
  );
  remove(ours.folder);
};

export async function editions(runs: number): Promise<void> {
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

export async function addedPage(runs: number): Promise<void> {
  const [few, many] = [makePages(shape(1000)), makePages(shape(10_000))];
  const sites = {
    "Hugo, 1,000 pages": hugo("few", few),
    "Hugo, 10,000 pages": hugo("many", many),
    "This starter, 1,000 pages": starter("few", few),
    "This starter, 10,000 pages": starter("many", many),
  };
  const steps = Object.fromEntries(Object.entries(sites).map(([name, { cold }]) => [name, cold]));
  const [a = 0, b = 0, c = 0, d = 0] = (await inTurn(runs, steps)).map(secondsOf);
  const each = (seconds: number) => `${((seconds * 1000) / 9000).toFixed(2)} ms`;
  console.log(
    `  An added page: ${each(d - c)} here, ${each(b - a)} with Hugo, ratio ${((d - c) / (b - a)).toFixed(2)}`,
  );
  for (const { folder } of Object.values(sites)) remove(folder);
}
