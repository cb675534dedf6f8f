import { useCallback, useEffect, useMemo, useState } from "react";
import type { Branch, Row, RowList, RowLists } from "../../types";
import { loadTrees } from "../navigation/load-trees";
import { recall, type Memory } from "./storage";

/** A group that a deploy has removed since the page was loaded. */
const GONE: RowList = { rows: [] };

const isWhole = (list: RowList | undefined) => list && !list.before && !list.after;

/** Adds what a page brings: its branch is open, and its rows are known. */
function visit(memory: Memory, branch: Branch, treeFile: string): Memory {
  const known = memory.treeFile === treeFile ? memory.lists : {};
  const lists = { ...known };
  for (const [key, list] of Object.entries(branch.lists)) if (isWhole(list) || !isWhole(known[key])) lists[key] = list;
  const open = { ...memory.open, ...Object.fromEntries(branch.trail.map((key) => [key, true])) };
  return { ...memory, treeFile, lists, open };
}

/** Which groups are open, and their rows. The whole tree is fetched only when a reader asks for rows that no page has brought. */
export function useGroups(branch: Branch, treeFile: string) {
  const [memory, setMemory] = useState(() => visit(recall(treeFile), branch, treeFile));
  const [visited, setVisited] = useState(branch);
  if (visited !== branch || memory.treeFile !== treeFile) {
    setVisited(branch);
    setMemory(visit(memory, branch, treeFile));
  }

  const [fetched, setFetched] = useState<{ treeFile: string; lists: RowLists }>();
  const whole = fetched?.treeFile === treeFile ? fetched.lists : undefined;
  const load = useCallback(
    () => loadTrees(treeFile).then((lists) => (setFetched({ treeFile, lists }), lists)),
    [treeFile],
  );

  // The lists on show, and whether an open group lacks its rows.
  const { shown, isMissing } = useMemo(() => {
    const result = { shown: {} as RowLists, isMissing: false };
    const show = (key: string) => {
      const list = memory.lists[key] ?? whole?.[key];
      if (!list) return void (result.isMissing = true);
      result.shown[key] = list;
      for (const { group, open } of list.rows)
        if (group && !result.shown[group] && (memory.open[group] ?? open)) show(group);
    };
    show(branch.top);
    return result;
  }, [memory, whole, branch.top]);

  useEffect(() => {
    if (isMissing) load().catch(() => {}); // Such a group then stays closed.
  }, [isMissing, load]);

  /** Both reject when the rows cannot be fetched. */
  async function toggle({ group }: Row) {
    const key = group!;
    const list = memory.lists[key] ?? (whole ?? (await load()))[key] ?? GONE;
    setMemory((old) => ({ ...old, open: { ...old.open, [key]: !shown[key] }, lists: { ...old.lists, [key]: list } }));
  }
  async function showAll(key: string) {
    const list = (await load())[key] ?? GONE;
    setMemory((old) => ({ ...old, lists: { ...old.lists, [key]: list } }));
  }

  return { memory, shown, whole, load, toggle, showAll };
}
