import type { Trees } from "../model/trees/build";
import type { TreeItem } from "../types";

/** Each tree as text, with where each entry's label and place came from. */
export function explainTrees({ all, facts }: Trees): string {
  const lines = (items: TreeItem[], indent: string): string[] =>
    items.flatMap((item) => {
      const { label, place } = facts.get(item)!;
      const line = `${indent}${item.label}${item.url ? `  ${item.url}` : ""}  (label from ${label}; ${place})`;
      return [line, ...(item.type === "group" ? lines(item.items, `${indent}  `) : [])];
    });
  return all.map((tree) => [`${tree.title} (tree "${tree.name}")`, ...lines(tree.items, "  ")].join("\n")).join("\n\n");
}

/** The same for programs: the trees, with `labelFrom` and `placeFrom` on each item. */
export function describeTrees({ all, facts }: Trees): object[] {
  const describe = (item: TreeItem): object => ({
    ...item,
    labelFrom: facts.get(item)!.label,
    placeFrom: facts.get(item)!.place,
    items: item.type === "group" ? item.items.map(describe) : undefined,
  });
  return all.map((tree) => ({ ...tree, items: tree.items.map(describe) }));
}
