import { parseArgs } from "node:util";
import { absolutePath } from "../base/paths";
import { formatPlace, formatProblem, messageOf, stopsBuild } from "../base/problems";
import { checkSite } from "./check";
import { checkSince, type Compared } from "./since/since";
import { describeTrees, explainTrees } from "./outline";
import { explainTranslations, translationsOf } from "./translations";

const USAGE = "Usage: docs-navigation check [--strict] [--tree] [--translations] [--since REF [--fix]] [--json]";

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;

async function main(): Promise<number> {
  const flag = { type: "boolean" } as const;
  const { values } = parseArgs({
    options: {
      strict: flag,
      tree: flag,
      translations: flag,
      since: { type: "string" },
      fix: flag,
      json: flag,
      help: flag,
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (values.since === "") throw new Error("--since needs a tag, branch or commit.");
  if (values.fix && !values.since) throw new Error("--fix needs --since, to know what has moved.");
  const checked = await checkSite(absolutePath("."));
  const { problems, site, model, strict, since }: Compared = values.since
    ? await checkSince(checked, values.since, Boolean(values.fix))
    : checked;
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const warnings = problems.length - errors;
  const pages = site?.editions.reduce((sum, edition) => sum + edition.model.bodies.slots.size, 0) ?? 0;
  const trees = values.tree ? model?.trees : undefined;

  const translations = values.translations ? site && translationsOf(site) : undefined;
  if (values.json) {
    console.log(
      JSON.stringify(
        { pages, errors, warnings, problems, trees: trees && describeTrees(trees), translations, since },
        null,
        2,
      ),
    );
  } else {
    if (trees) console.log(`${explainTrees(trees)}\n`);
    if (translations) console.log(`${explainTranslations(translations)}\n`);
    for (const fix of since?.fixes ?? []) console.log(`fixed   ${formatPlace(fix)}  ${fix.change}`);
    for (const problem of problems) console.log(`${problem.severity.padEnd(7)} ${formatProblem(problem)}`);
    if (since) {
      const { ref, compared, urls, anchors } = since;
      console.log(
        `Since ${ref}: ${urls.length} of ${count(compared, "URL")} lost, and ${count(anchors.length, "anchor")}`,
      );
    }
    const editions = site && site.editions.length > 1 ? ` in ${site.editions.length} editions` : "";
    console.log(`${count(pages, "page")}${editions}, ${count(errors, "error")}, ${count(warnings, "warning")}`);
  }
  return problems.some((problem) => stopsBuild(problem, strict || Boolean(values.strict))) ? 1 : 0;
}

main().then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    console.error(`${messageOf(error)}\n${USAGE}`);
    process.exitCode = 2;
  },
);
