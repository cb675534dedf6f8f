import { relativePath } from "../../base/paths";
import type { Problem, Problems } from "../../base/problems";
import type { Version } from "../../formats/editions";
import type { Edition } from "./types";

/** What stays the same when another edition meets the same fault, and names its own URLs and files. */
const identityOf = ({ file, line, column, fault }: Problem) =>
  [file, line, column, fault.replace(/"[^"]*"|\S*\/\S*|\d+/g, (part) => (part.startsWith('"') ? part : ""))].join("\0");

const categoriesFileOf = ({ model }: Edition) => [...model.content.categories.values()][0]?.place.file;

/** A category is of use when it names a folder in any of the editions that share its file. */
function withoutUsedCategories(found: Map<Edition, Problem[]>): [Edition, Problem[]][] {
  const met = [...found].map(([edition, all]) => ({
    file: categoriesFileOf(edition),
    all: new Set(all.map(identityOf)),
  }));
  const isUsed = (problem: Problem) =>
    problem.fault.endsWith("names no folder.") &&
    met.some(({ file, all }) => file === problem.file && !all.has(identityOf(problem)));
  return [...found].map(([edition, all]) => [edition, all.filter((problem) => !isUsed(problem))]);
}

/** Reports each problem once, however many editions meet it. Those at a git ref become one line. */
export function mergeProblems(found: Map<Edition, Problem[]>, problems: Problems): void {
  const seen = new Set<string>();
  const atRefs = new Map<Version, Problem[]>();
  for (const [{ checkout, version, model }, all] of withoutUsedCategories(found)) {
    const fresh = all.filter((problem) => !seen.has(identityOf(problem)));
    for (const problem of fresh) seen.add(identityOf(problem));
    if (!checkout || !version) {
      problems.add(fresh);
      continue;
    }
    const folder = `${relativePath(model.content.site, checkout.folder)}/`;
    for (const problem of fresh) {
      // What only an old ref makes wrong, such as the anchor of a menu item, is that ref's too.
      if (version.status === "current" && !problem.file.startsWith(folder)) problems.add([problem]);
      else {
        const [file, fault] = [problem.file.replace(folder, ""), problem.fault.replaceAll(folder, "")];
        if (!atRefs.has(version)) atRefs.set(version, []);
        atRefs.get(version)!.push({ ...problem, file, fault });
      }
    }
  }
  const [first] = atRefs;
  if (!first) return;
  const [version, [{ file, line, fault }]] = first as [Version, [Problem]];
  const counts = [...atRefs].map(([each, all]) => `${all.length} at "${each.git}"`).join(", ");
  problems.advise(
    version.place,
    `The versions from git have problems: ${counts}. The first is in ${file}:${line}: ${fault}`,
    "To mend them, name a branch in place of a tag.",
  );
}
