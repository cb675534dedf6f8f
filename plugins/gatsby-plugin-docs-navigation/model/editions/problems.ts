import type { Problem, Problems } from "../../base/problems";
import type { Edition } from "./types";

/** What stays the same when another edition meets the same fault, and names its own URLs and files. */
const identityOf = ({ file, line, column, fault }: Problem) =>
  [file, line, column, fault.replace(/"[^"]*"|\S*\/\S*|\d+/g, (part) => (part.startsWith('"') ? part : ""))].join("\0");

/** Reports each problem once, however many editions meet it. Those at a git ref become one line. */
export function mergeProblems(found: Map<Edition, Problem[]>, problems: Problems): void {
  const seen = new Set<string>();
  const atRefs = new Map<Edition["version"], Problem[]>();
  const identities = new Map([...found].map(([edition, all]) => [edition, new Set(all.map(identityOf))]));
  for (const [{ checkout, version, model }, all] of found) {
    // A category that names a folder of any edition is of use.
    const { categories } = model.content;
    const categoriesFile = [...categories.values()][0]?.place.file;
    const sharers = [...identities].filter(
      ([other]) =>
        other.model.content.categories.size > 0 &&
        [...other.model.content.categories.values()][0]!.place.file === categoriesFile,
    );
    const fresh = all.filter((problem) => {
      const identity = identityOf(problem);
      return (
        !seen.has(identity) &&
        !(
          problem.file === categoriesFile &&
          problem.fault.endsWith("names no folder.") &&
          sharers.some(([, own]) => !own.has(identity))
        )
      );
    });
    for (const problem of fresh) seen.add(identityOf(problem));
    // What only an old ref makes wrong, such as the anchor of a menu item, is that ref's too.
    const isAtRef = ({ file }: Problem) =>
      checkout !== undefined &&
      (version?.status !== "current" || `${model.content.site}/${file}`.startsWith(checkout.folder));
    problems.add(fresh.filter((problem) => !isAtRef(problem)));
    if (!fresh.some(isAtRef)) continue;
    const inRepository = (text: string) =>
      text.replaceAll(`${checkout!.folder.slice(model.content.site.length + 1)}/`, "");
    const own = fresh
      .filter(isAtRef)
      .map((problem) => ({ ...problem, file: inRepository(problem.file), fault: inRepository(problem.fault) }));
    atRefs.set(version, [...(atRefs.get(version) ?? []), ...own]);
  }
  const [first] = atRefs;
  if (!first) return;
  const [version, [{ file, line, fault }]] = first as [Edition["version"], [Problem]];
  const counts = [...atRefs].map(([each, all]) => `${all.length} at "${each!.git}"`).join(", ");
  problems.advise(
    version!.place,
    `The versions from git have problems: ${counts}. The first is in ${file}:${line}: ${fault}`,
    "To mend them, name a branch in place of a tag.",
  );
}
