// Holds the old sidebars against the new ones.
import { diffArrays } from "diff";
import { wordsOf } from "./facts";
import { everyRow } from "./rows";
import type { Row } from "./types";

export interface RowFault {
  row: Row;
  fault: "missing" | "moved" | "label";
  /** What it is called here. */
  label?: string;
}

const nameOf = ({ label }: Row) => wordsOf(label).join(" ") || label;

/** The rows of the first list that the second has in the same order. */
function inOrder(old: string[], own: string[]): boolean[] {
  return diffArrays(old, own).flatMap(({ added, removed, value }) => (added ? [] : value.map(() => !removed)));
}

/**
 * A row is told by where it leads, which `placeOf` gives for either site, and a group without a page by its label.
 * Each of `ours` has its tab as the one row at its top.
 */
export function compareRows(old: Row[][], ours: Row[][], placeOf: (url: string) => string): RowFault[] {
  const keyOf = (row: Row) => (row.url === undefined ? nameOf(row) : placeOf(row.url));
  const lists = ours.map(everyRow);
  const everywhere = lists.flat();
  const labels = new Set(everywhere.flatMap((row) => (row.items.length > 0 ? nameOf(row) : [])));
  const byKey = new Map<string, Row[]>();
  for (const row of everywhere) byKey.set(keyOf(row), [...(byKey.get(keyOf(row)) ?? []), row]);

  return old.flatMap((sidebar) => {
    const rows = everyRow(sidebar);
    const keys = rows.flatMap((row) => (row.url === undefined ? [] : keyOf(row)));
    const wanted = new Set(keys);
    // One sidebar there may be several tabs here.
    const near = lists.map((list) => list.slice(1).filter((row) => row.url !== undefined && wanted.has(keyOf(row))));
    const whole = near.find((list) => new Set(list.map(keyOf)).size === wanted.size) ?? near.flat();
    const kept = inOrder(keys, whole.map(keyOf)).values();
    return rows.flatMap((row): RowFault | [] => {
      if (row.url === undefined) return labels.has(nameOf(row)) ? [] : { row, fault: "missing" };
      const same = byKey.get(keyOf(row)) ?? [];
      if (!kept.next().value) return { row, fault: same.length > 0 ? "moved" : "missing" };
      // A group's own page may have had a row inside it.
      const isNamed = same.some(
        (each) => nameOf(each) === nameOf(row) || (each.items.length > 0 && row.items.length === 0),
      );
      return isNamed ? [] : { row, fault: "label", label: same.at(-1)!.label };
    });
  });
}
