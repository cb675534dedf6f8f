// `check --since REF`: the URLs and anchors that the site served at a git ref, against today's.
import { Problems } from "../../base/problems";
import { checkSite, type Checked } from "../check";
import { applyFixes, type Fix } from "./fix";
import { findLosses } from "./losses";
import { findMends } from "./mend-links";
import { withPast } from "./past";
import { reportLosses } from "./report";
import type { Address } from "./served";

/** As `--json` prints it. After `--fix`, the URLs and anchors are those that are still lost. */
export interface Since {
  ref: string;
  /** How many URLs were served then. */
  compared: number;
  urls: { url: string; kind: Address["kind"]; successor?: string; isClear?: boolean }[];
  anchors: { url: string; successor?: string }[];
  fixes: Fix[];
}

export interface Compared extends Checked {
  since?: Since;
}

/** The check of today's site, with what it has lost among its problems. Only with `fix` is any file of it written. */
export async function checkSince(first: Checked, ref: string, fix: boolean): Promise<Compared> {
  const { configuration, store } = first;
  if (!configuration || !store) return first;
  const problems = new Problems();
  let checked = first;
  const since = await withPast(ref, configuration, store, problems, async (past): Promise<Since> => {
    const { site } = configuration.setup;
    const compare = () => findLosses(past, checked.site!, configuration, problems);
    let losses = compare();
    const fixes = fix ? applyFixes(losses.urls, findMends(past, first.site!, losses.successors), site, problems) : [];
    if (fixes.length > 0) {
      checked = await checkSite(site, store);
      losses = compare();
    }
    reportLosses(losses, past, configuration, !fix, problems);
    return {
      ref,
      compared: losses.compared,
      urls: losses.urls.map(({ url, kind, successor }) => ({
        url,
        kind,
        successor: successor?.page.url,
        isClear: successor?.isClear,
      })),
      anchors: losses.anchors.map(({ old, id, successor }) => ({ url: `${old.url}#${id}`, successor })),
      fixes,
    };
  });
  return { ...checked, problems: [...checked.problems, ...problems.sorted()], since };
}
