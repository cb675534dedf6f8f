import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import type { Place, Problems } from "../../base/problems";
import { CHECKOUT_FOLDER } from "../../folders";
import { realPath } from "../disk";
import { Clone, GitFailure, orFailure } from "../git";
import type { Checkout } from "../types";

/** A hash, or a step back as in `HEAD~2`. */
const EARLIER_COMMIT = /^[\da-f]{7,}$|[~^]/;

/** Says where the files of a commit go. */
type Destination = (commit: string) => string;

function writeOut(ref: string, clone: Clone, to: Destination, place: Place, problems: Problems): Checkout | undefined {
  const commit = clone.commitOf(ref);
  if (!commit) {
    const { tag, branch } = clone.commandsToFetch(ref);
    const repair =
      EARLIER_COMMIT.test(ref) && clone.isShallow()
        ? `The clone is shallow. Run "${clone.commandToDeepen()}".`
        : `For a tag, run "${tag}". For a branch, run "${branch}".`;
    return void problems.error(place, `This clone has no tag, branch or commit "${ref}".`, repair);
  }
  const folder = to(commit);
  // When Gatsby clears its cache it leaves the folders, so only a file can tell that the copy is whole.
  const mark = `${folder}.commit`;
  if (!existsSync(mark)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const failure = orFailure(() => clone.export(commit, folder));
    if (failure && !clone.isPartial()) throw failure;
    if (failure)
      return void problems.error(
        place,
        `This partial clone lacks the files of "${ref}": ${failure.report}.`,
        `Run "${clone.commandsToFetch(ref).files}".`,
      );
    writeFileSync(mark, commit);
  }
  return { folder, repository: clone.top, commit };
}

/** Writes out the files of a ref of the site's repository, once for each commit. */
export function checkOut(
  ref: string,
  site: string,
  place: Place,
  problems: Problems,
  to: Destination = (commit) => `${site}/${CHECKOUT_FOLDER}/${commit.slice(0, 12)}`,
): Checkout | undefined {
  const clone = Clone.around(realPath(site));
  if (!clone)
    return void problems.error(
      place,
      `"${ref}" cannot be read, because the site is in no git repository.`,
      'Build in a clone, or give the version "roots" and no "git".',
    );
  const result = orFailure(() => writeOut(ref, clone, to, place, problems));
  if (!(result instanceof GitFailure)) return result;
  return void problems.error(place, `"${ref}" cannot be read: ${result.report}.`, result.repair);
}

export function removeOtherCheckouts(site: string, used: Checkout[]): void {
  const top = `${site}/${CHECKOUT_FOLDER}`;
  for (const name of existsSync(top) ? readdirSync(top) : [])
    if (!used.some(({ commit }) => commit.startsWith(name.slice(0, 12))))
      rmSync(`${top}/${name}`, { recursive: true, force: true });
}
