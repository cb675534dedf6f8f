import type { RowLists } from "../../types";

/** More rows than this are slow to draw on every key, and of no use to read. */
const MOST_MATCHES = 300;

/** Letters that have no accent to take off, as readers type them on another keyboard. */
const PLAIN: Record<string, string> = { ß: "ss", ø: "o", ł: "l", đ: "d", ı: "i", æ: "ae", œ: "oe", ς: "σ" };

const fold = (text: string) =>
  text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[ßøłđıæœς]/g, (letter) => PLAIN[letter]!);

/** The rows whose label holds every word of the query, each under its ancestors. */
export function filterLists(lists: RowLists, top: string, query: string) {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const result = { lists: {} as RowLists, count: 0 };
  const seen = new Set<string>();
  function keep(key: string): boolean {
    if (seen.has(key)) return false;
    seen.add(key);
    const rows = (lists[key]?.rows ?? []).filter(({ label, group }) => {
      const folded = fold(label);
      const matches = words.every((word) => folded.includes(word)) && ++result.count <= MOST_MATCHES;
      return (group !== undefined && keep(group)) || matches;
    });
    if (rows.length > 0) result.lists[key] = { rows };
    return rows.length > 0;
  }
  keep(top);
  return { ...result, isCut: result.count > MOST_MATCHES };
}
