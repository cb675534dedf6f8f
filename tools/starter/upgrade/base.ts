// Finds the commit that a site came from. A record names it, or narrows it down to the commits that have that record.
// Among those, or among all for a site without a record, it is the one whose files the site resembles most.
import { blobOf, RECORD } from "gatsby-plugin-docs-navigation/tools";
import { toJson } from "../site/files";
import { isMerged, isOwners } from "../site/parts";
import { Refusal } from "../terminal";
import type { Site } from "./site";
import { compareVersions, type Listing, type Starter } from "./starter";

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

/** How many lines are in only one of two texts. */
function distance(a: Buffer | undefined, b: Buffer | undefined): number {
  const surplus = new Map<string, number>();
  for (const [text, sign] of [
    [a, 1],
    [b, -1],
  ] as const)
    for (const line of String(text ?? "").split("\n")) surplus.set(line, (surplus.get(line) ?? 0) + sign);
  return [...surplus.values()].reduce((sum, each) => sum + Math.abs(each), 0);
}

function best(candidates: Candidate[], score: (listing: Listing) => number): Candidate[] {
  const scores = candidates.map(({ listing }) => score(listing));
  const highest = Math.max(...scores);
  return candidates.filter((_, index) => scores[index] === highest);
}

/**
 * The merged files count first, since an owner may have replaced the plugin by hand. A tie goes to the oldest: too old
 * a base may show a needless clash, but too new a one would drop a change of the starter's without a word.
 */
function nearest(candidates: Candidate[], site: Site, starter: Starter): Candidate | undefined {
  const linesApart = (listing: Listing) =>
    likeness(site, listing, isMerged).differing.reduce(
      (sum, path) => sum + distance(site.files.get(path), starter.readBlob(listing.get(path))),
      0,
    );
  return [
    (listing: Listing) => likeness(site, listing, isMerged).same,
    (listing: Listing) => likeness(site, listing, isStarters).same,
    (listing: Listing) => -linesApart(listing),
  ].reduce(best, candidates)[0];
}

function refuse(starter: Starter, guess: Candidate | undefined): never {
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

  const candidatesOf = (some: string[]) => some.map((commit) => ({ commit, listing: starter.list(commit) }));
  if (from) {
    const records = starter.blobsAt(RECORD, commits);
    const same = commits.filter((_, index) => records[index] === from);
    const found = nearest(candidatesOf(same), site, starter);
    // A shallow history may start among the commits that have the record.
    const isCutOff = starter.isShallow() && same[0] === commits[0];
    if (found && !(isCutOff && isEdited(found))) return found.commit;
    return refuse(starter, nearest(candidatesOf(commits), site, starter));
  }

  const isOldEnough = ({ listing }: Candidate) =>
    compareVersions(starter.versionIn(listing) ?? "0", site.version ?? "Infinity") <= 0;
  const found = nearest(candidatesOf(commits).filter(isOldEnough), site, starter);
  const resembles = (counts: typeof isMerged) => {
    const { same, differing } = likeness(site, found!.listing, counts);
    return same > differing.length;
  };
  return found && [isMerged, isStarters].some(resembles) && !(starter.isShallow() && isEdited(found))
    ? found.commit
    : refuse(starter, found);

  /** Then the difference may be the owner's, or that of a commit that is missing. */
  function isEdited({ listing }: Candidate): boolean {
    return likeness(site, listing, isMerged).differing.length > 0;
  }
}
