// Finds the commit that a site came from. A record names it, or narrows it down to the commits that have that record.
// Among those, or among all for a site without a record, it is the one whose files the site resembles most.
import { blobOf, RECORD } from "gatsby-plugin-docs-navigation/tools";
import { toJson } from "../site/files";
import { isMerged, isOwners } from "../site/parts";
import { Refusal } from "../terminal";
import type { Listing } from "./git";
import type { Site } from "./site";
import { compareVersions, type Starter } from "./starter";

interface Candidate {
  commit: string;
  listing: Listing;
}

/** Of the files that both have. */
function likeness(site: Site, listing: Listing, counts: (path: string) => boolean) {
  const shared = [...listing.keys()].filter((path) => counts(path) && site.listing.has(path));
  const differing = shared.filter((path) => listing.get(path) !== site.listing.get(path));
  return { same: shared.length - differing.length, differing };
}

const isStarters = (path: string) => !isOwners(path);

function best(candidates: Candidate[], score: (listing: Listing) => number): Candidate[] {
  const scores = candidates.map(({ listing }) => score(listing));
  const highest = Math.max(...scores);
  return candidates.filter((_, index) => scores[index] === highest);
}

/** Whether the site's edited files have lines that only the newer of two commits has, and all of those. */
function hasLinesOf(newer: Listing, older: Listing, site: Site, starter: Starter): boolean {
  const linesOf = (bytes: Buffer | undefined) => new Set(String(bytes ?? "").split("\n"));
  const changed = likeness(site, newer, isMerged).differing.filter((path) => newer.get(path) !== older.get(path));
  const found = changed.flatMap((path) => {
    const [before, own] = [linesOf(starter.readBlob(older.get(path))), linesOf(site.files.get(path))];
    return [...linesOf(starter.readBlob(newer.get(path)))]
      .filter((line) => !before.has(line))
      .map((line) => own.has(line));
  });
  return found.length > 0 && found.every(Boolean);
}

/**
 * The merged files count first, since an owner may have replaced the plugin by hand. In doubt it is the older: too old
 * a base may show a needless clash, but too new a one would drop a change of the starter's without a word.
 */
function nearest(candidates: Candidate[], site: Site, starter: Starter): Candidate | undefined {
  const [oldest, ...others] = [isMerged, isStarters, isOwners].reduce(
    (left, counts) => best(left, (listing) => likeness(site, listing, counts).same),
    candidates,
  );
  return (
    oldest &&
    others.reduce((older, each) => (hasLinesOf(each.listing, older.listing, site, starter) ? each : older), oldest)
  );
}

function refuse(starter: Starter, guess?: Candidate): never {
  if (starter.isShallow())
    throw new Refusal(
      `The starter's clone is shallow, and may lack the commit that the site came from. In ${starter.folder}, run:\n\n  git fetch --unshallow`,
    );
  const hint = guess ? ` The nearest is ${guess.commit.slice(0, 10)}.` : "";
  throw new Refusal(
    `The starter's history does not have the commit that the site came from. Give a newer starter, or name a commit to merge from with --base.${hint}`,
  );
}

export function findBase(site: Site, starter: Starter): string {
  const commits = starter.commits();
  const from = site.record && (site.record.from ?? blobOf(toJson(site.record)));
  if (from && commits.includes(from)) return from;

  const records = starter.blobsAt(RECORD, commits);
  const candidates = commits
    .filter((_, index) => !from || records[index] === from)
    .map((commit) => ({ commit, listing: starter.list(commit) }))
    .filter(
      ({ listing }) => from || !site.version || compareVersions(starter.versionIn(listing) ?? "0", site.version) <= 0,
    );
  const found = nearest(candidates, site, starter);
  if (!found) return refuse(starter);

  const [merged, all] = [isMerged, isStarters].map((counts) => likeness(site, found.listing, counts));
  const isAlike = from || [merged!, all!].some(({ same, differing }) => same > differing.length);
  // Where a shallow history starts among the candidates, a difference may be that of a commit that is missing.
  const isInDoubt = starter.isShallow() && candidates[0]!.commit === commits[0] && merged!.differing.length > 0;
  return isAlike && !isInDoubt ? found.commit : refuse(starter, found);
}
