import { navigate } from "gatsby";
import { useLayoutEffect, useMemo, useRef, useState, type ChangeEvent } from "react";
import type { Branch, Gap, Row, RowLists } from "../../types";
import { reveal } from "../scrolling/reveal";
import { useHydrated } from "../server-html";
import { filterLists } from "./filter";
import { remember } from "./storage";
import { useGroups } from "./use-groups";

/** What the rows of a sidebar are drawn from. */
export interface SidebarView {
  /** A group is open when its list is here. */
  lists: RowLists;
  /** `index` counts from the start of the whole list. */
  isCurrent(row: Row, list: string, index: number): boolean;
  /** Until scripts run, whatever would fetch rows should be a link to a page that has them. */
  isLive: boolean;
  /** When the rows cannot be fetched, both go to such a page. */
  toggle(row: Row): void;
  showAll(list: string, gap: Gap): void;
}

export interface FilterResult {
  /** Until the tree is loaded, closed groups are left out. */
  tree: "loaded" | "loading" | "failed";
  count: number;
  /** Whether there are more matches than rows on show. */
  isCut: boolean;
}

/** The state of a sidebar: its open groups, its filter and its scroll, which last as long as the browser tab. */
export function useSidebar(branch: Branch, treeFile: string) {
  const isLive = useHydrated();
  const { memory, shown, whole, load, toggle, showAll } = useGroups(branch, treeFile);
  const nav = useRef<HTMLElement>(null);
  const scroll = useRef(memory.scroll);

  const [query, setQuery] = useState("");
  const [hasFailed, setFailed] = useState(false);
  const isFiltering = query.trim() !== "";
  const filtered = useMemo(
    () => (isFiltering ? filterLists(whole ?? memory.lists, branch.top, query) : undefined),
    [isFiltering, query, whole, memory.lists, branch.top],
  );
  function filter(text: string) {
    setQuery(text);
    if (!whole) load().catch(() => setFailed(true));
  }

  useLayoutEffect(() => {
    if (!isLive) return;
    nav.current!.scrollTop = isFiltering ? 0 : (scroll.current[branch.top] ?? nav.current!.scrollTop);
    if (!isFiltering) reveal(nav.current!);
  }, [isLive, branch, isFiltering]);

  // In the same step as the rows change. A later effect may lose to a reload.
  useLayoutEffect(() => {
    const save = () => remember({ ...memory, lists: { ...memory.lists, ...shown }, scroll: scroll.current });
    save();
    addEventListener("pagehide", save);
    return () => removeEventListener("pagehide", save);
  }, [memory, shown]);

  const { current } = branch;
  const currentList = current && branch.lists[current.list];
  const currentRow = currentList?.rows[current!.index - (currentList.before?.count ?? 0)];
  // A group among the matches opens in the full sidebar.
  const toggleMatch = async (row: Row) => (setQuery(""), shown[row.group!] ? undefined : toggle(row));
  const goTo = (url?: string) => () => url && navigate(url);
  const view: SidebarView = {
    isLive,
    lists: filtered?.lists ?? shown,
    // Filtering moves rows, so there the URL tells which is current.
    isCurrent: (row, list, index) =>
      list === current?.list &&
      (filtered ? row.url === currentRow?.url && row.label === currentRow?.label : index === current.index),
    toggle: (row) => void (filtered ? toggleMatch : toggle)(row).catch(goTo(row.inside ?? row.url)),
    showAll: (list, gap) => void showAll(list).catch(goTo(gap.url)),
  };
  const tree = whole ? "loaded" : hasFailed ? "failed" : "loading";
  const matches: FilterResult | undefined = filtered && { tree, count: filtered.count, isCut: filtered.isCut };
  return {
    view,
    matches,
    filterProps: { value: query, onChange: (event: ChangeEvent<HTMLInputElement>) => filter(event.target.value) },
    navProps: { ref: nav, onScroll: () => !isFiltering && (scroll.current[branch.top] = nav.current!.scrollTop) },
  };
}
