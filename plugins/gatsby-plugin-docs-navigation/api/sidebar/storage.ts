import type { RowList, RowLists } from "../../types";

export const STORAGE_KEY = "docs-sidebar";

/** What the sidebar remembers for as long as the browser tab lives. */
export interface Memory {
  /** The version of the trees that `lists` came from. */
  treeFile: string;
  /** The groups that are not as they start. */
  open: Record<string, boolean>;
  /** The rows of open groups, since another page's HTML does not hold them. */
  lists: RowLists;
  /** By tree. */
  scroll: Record<string, number>;
}

const isText = (value: unknown) => value === undefined || typeof value === "string";

const isList = (list: RowList) =>
  list.rows.every(
    (row) => typeof row.label === "string" && [row.url, row.badge, row.group, row.inside].every(isText),
  ) &&
  [list.before, list.after].every((gap) => gap === undefined || (typeof gap.count === "number" && isText(gap.url)));

/** Storage may be blocked, or hold anything. */
export function recall(treeFile: string): Memory {
  const empty = { treeFile, open: {}, lists: {}, scroll: {} };
  // Spares the build an exception for each page.
  if (process.env.BUILD_STAGE === "build-html") return empty;
  try {
    const saved: Memory = JSON.parse(sessionStorage.getItem(STORAGE_KEY)!);
    const lists = saved.treeFile === treeFile && Object.values(saved.lists).every(isList) ? saved.lists : {};
    const only = <T>(values: Record<string, T>, type: string) =>
      Object.fromEntries(Object.entries(values).filter(([, value]) => typeof value === type));
    return { treeFile, lists, open: only(saved.open, "boolean"), scroll: only(saved.scroll, "number") };
  } catch {
    return empty;
  }
}

export function remember(memory: Memory): void {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(memory));
  } catch {
    // Then the sidebar starts afresh on the next page load.
  }
}
