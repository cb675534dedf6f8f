// The anchors that a page had and has no longer, and what became of each.
import type { Problems } from "../../base/problems";
import type { Site } from "../../model/editions/build";
import { headingsOf } from "../../model/pages/outline";
import type { Page } from "../../model/pages/page";
import { allUses } from "../../model/pages/uses";
import { editionsByPage } from "./served";

export interface LostAnchor {
  id: string;
  old: Page;
  /** Where a link to the old page arrives. */
  page: Page;
  /** A URL with an anchor. */
  successor?: string;
}

/** These change with every new footnote, and nobody links to them from outside. */
const FOOTNOTE = /^(user-content-fn|footnote-label$)/;

/** The ids that a link to the page may end in. */
function anchorsOf({ source }: Page): Set<string> {
  const ids = (source ? allUses(source) : []).flatMap(({ document, ids: given }) => [
    ...document.ids,
    ...given.values(),
    ...(document.formerIds ?? []).map(([former]) => former),
  ]);
  return new Set(ids.filter((id) => !FOOTNOTE.test(id)));
}

const headingIds = ({ source }: Page) => (source ? headingsOf(source).map(({ id }) => id) : []);

/** The ids below `above`, up to the next one that `others` have too. */
function gapBelow(above: string, ids: string[], others: string[]): string[] {
  const rest = ids.slice(ids.indexOf(above) + 1);
  const end = rest.findIndex((id) => others.includes(id));
  return end < 0 ? rest : rest.slice(0, end);
}

/** The one new heading between the same neighbours. Where several changed, their order tells nothing. */
function inPlaceOf({ id, old, page }: LostAnchor): string | undefined {
  const [before, now] = [headingIds(old), headingIds(page)];
  const above = before.slice(0, before.indexOf(id)).findLast((each) => now.includes(each)) ?? "";
  const [gone, come] = [gapBelow(above, before, now), gapBelow(above, now, before)];
  return gone.length === 1 && gone[0] === id && come.length === 1 ? come[0] : undefined;
}

/** `arrivals` has, for each old page, the page that a link to it opens. */
export function findLostAnchors(arrivals: Map<Page, Page>, today: Site, problems: Problems): LostAnchor[] {
  const lost: LostAnchor[] = [];
  const had = new Map<Page, Set<string>>();
  for (const [old, page] of arrivals) {
    const [before, now] = [anchorsOf(old), anchorsOf(page)];
    had.set(page, before);
    // Without its title's anchor, a link still opens the page at the top.
    for (const id of before) if (!now.has(id) && id !== old.source?.document.titleId) lost.push({ id, old, page });
  }
  if (lost.length === 0) return [];

  const editions = editionsByPage(today);
  const gained = new Map(
    [...editions.keys()].map((page) => [page, [...anchorsOf(page)].filter((id) => !had.get(page)?.has(id))]),
  );
  const gainers = new Map(lost.map(({ id }): [string, Page[]] => [id, []]));
  for (const [page, ids] of gained) for (const id of ids) gainers.get(id)?.push(page);
  function successorOf(anchor: LostAnchor): string | undefined {
    const { id, page } = anchor;
    const reworded = problems.nearest(id, gained.get(page)!) ?? inPlaceOf(anchor);
    if (reworded) return `${page.url}#${reworded}`;
    const [other, ...more] = gainers.get(id)!.filter((each) => editions.get(each) === editions.get(page));
    return other && more.length === 0 ? `${other.url}#${id}` : undefined;
  }
  return lost.map((anchor) => ({ ...anchor, successor: successorOf(anchor) }));
}
