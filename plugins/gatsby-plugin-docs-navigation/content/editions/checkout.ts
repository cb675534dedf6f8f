import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import type { Place, Problems } from "../../base/problems";
import { CHECKOUT_FOLDER } from "../../folders";
import { realPath } from "../disk";
import { commitOf, exportCommit, repositoryOf } from "../git";
import type { Checkout } from "../types";

/** Writes out the files of a ref of the site's repository, once for each commit. */
export function checkOut(ref: string, site: string, place: Place, problems: Problems): Checkout | undefined {
  const repository = repositoryOf(realPath(site));
  if (!repository)
    return void problems.error(
      place,
      `"${ref}" cannot be read, because the site is in no git repository.`,
      'Build in a clone, or give the version "roots" and no "git".',
    );
  // A fresh clone has other branches only under the name of its remote.
  const commit = commitOf(repository, ref) ?? commitOf(repository, `origin/${ref}`);
  if (!commit) {
    const repair = `For a tag, run "git fetch --depth=1 origin tag ${ref}". For a branch, run "git fetch --depth=1 origin ${ref}:${ref}".`;
    return void problems.error(place, `This clone has no tag, branch or commit "${ref}".`, repair);
  }
  const folder = `${site}/${CHECKOUT_FOLDER}/${commit.slice(0, 12)}`;
  // When Gatsby clears its cache it leaves the folders, so only a file can tell that the copy is whole.
  const mark = `${folder}.commit`;
  if (!existsSync(mark)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const failure = exportCommit(repository, commit, folder);
    if (!failure) writeFileSync(mark, commit);
    else
      return void problems.error(
        place,
        `The files of "${ref}" cannot be read: ${failure}.`,
        `In a partial clone, run "git fetch --refetch --no-filter origin ${ref}".`,
      );
  }
  return { folder, repository, commit };
}

export function removeOtherCheckouts(site: string, used: Checkout[]): void {
  const top = `${site}/${CHECKOUT_FOLDER}`;
  for (const name of existsSync(top) ? readdirSync(top) : [])
    if (!used.some(({ commit }) => commit.startsWith(name.slice(0, 12))))
      rmSync(`${top}/${name}`, { recursive: true, force: true });
}
