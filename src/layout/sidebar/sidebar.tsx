import { withPrefix } from "gatsby";
import { ServerHtml, useHydrated, type Branch } from "gatsby-plugin-docs-navigation";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { reveal } from "../reveal";
import { filterLists } from "./filter";
import { restoreScript } from "./restore";
import { Rows, type View } from "./rows";
import { remember } from "./storage";
import { useGroups } from "./use-groups";

export function Sidebar({ branch, treeFile }: { branch: Branch; treeFile: string }) {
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

  useEffect(() => {
    const save = () => remember({ ...memory, lists: { ...memory.lists, ...shown }, scroll: scroll.current });
    save();
    addEventListener("pagehide", save);
    return () => removeEventListener("pagehide", save);
  }, [memory, shown]);

  const { current } = branch;
  const currentList = current && branch.lists[current.list];
  const currentRow = currentList?.rows[current!.index - (currentList.before?.count ?? 0)];
  const view: View = {
    isLive,
    lists: filtered?.lists ?? shown,
    // Filtering moves rows, so there the URL tells which is current.
    isCurrent: (row, list, index) =>
      list === current?.list &&
      (filtered ? row.url === currentRow?.url && row.label === currentRow?.label : index === current.index),
    // A group among the matches opens in the full sidebar.
    toggle: filtered ? async (row) => (setQuery(""), shown[row.group!] ? undefined : toggle(row)) : toggle,
    showAll,
  };

  return (
    <>
      <div className="filter">
        <input
          type="search"
          aria-label="Filter pages"
          placeholder="Filter pages"
          autoComplete="off"
          value={query}
          onChange={(event) => filter(event.target.value)}
        />
        <p role="status">{filtered && filterStatus(filtered, whole ? "loaded" : hasFailed ? "failed" : "loading")}</p>
      </div>
      <nav
        className="sidebar"
        aria-label="Sidebar"
        ref={nav}
        onScroll={() => !isFiltering && (scroll.current[branch.top] = nav.current!.scrollTop)}
      >
        <ServerHtml keep={!isLive}>
          <Rows list={branch.top} view={view} />
        </ServerHtml>
      </nav>
      <ServerHtml keep hidden>
        {process.env.BUILD_STAGE === "build-html" && (
          <script
            dangerouslySetInnerHTML={{ __html: restoreScript(branch.top, treeFile, withPrefix("/").slice(0, -1)) }}
          />
        )}
      </ServerHtml>
    </>
  );
}

function filterStatus({ count, isCut }: ReturnType<typeof filterLists>, tree: "loaded" | "loading" | "failed"): string {
  if (tree === "loading") return "Loading…";
  if (tree === "failed") return "The list of pages did not load, so closed groups are left out.";
  return count === 0
    ? "No page matches."
    : `${count} ${count === 1 ? "match" : "matches"}${isCut ? ". Type more to see them all." : ""}`;
}
