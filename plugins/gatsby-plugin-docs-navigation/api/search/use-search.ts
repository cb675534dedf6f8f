import { useEffect, useRef, useState, type ChangeEvent, type KeyboardEvent, type MouseEvent } from "react";
import { listedPages, type ListedPage, type SiteTrees } from "../listed-pages";
import { loadTrees } from "../load-trees";
import type { SearchAnswer } from "./types";

const PAGE_SIZE = 10;

/** A search `<dialog>`, which opens when it is mounted. The client is downloaded only then. */
export function useSearch(
  { searchIndexes, treeFile, tabs }: SiteTrees & { searchIndexes: string[] | null },
  onClose: () => void,
) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [query, setQuery] = useState("");
  const [limit, setLimit] = useState(PAGE_SIZE);
  const [answer, setAnswer] = useState<SearchAnswer | "failed">();
  const [pages, setPages] = useState<Map<string, ListedPage>>();

  useEffect(() => dialog.current!.showModal(), []);
  useEffect(() => {
    // Without the trees, results only lack their place.
    loadTrees(treeFile).then(
      (lists) => setPages(listedPages(lists, tabs)),
      () => {},
    );
  }, [treeFile, tabs]);
  useEffect(() => {
    let isLatest = true;
    const timer = setTimeout(async () => {
      const found = await import("./pagefind")
        .then(({ search }) => search(searchIndexes ?? [], query, limit))
        .catch(() => undefined);
      if (isLatest) setAnswer(found ? { ...found, query } : "failed");
    }, 80);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [searchIndexes, query, limit]);

  const close = () => dialog.current!.close();
  const closeOnLinkOrBackdrop = ({ target }: MouseEvent) =>
    (target === dialog.current || (target as Element).closest("a")) && close();

  function onKeyDown(event: KeyboardEvent) {
    const stops = [...dialog.current!.querySelectorAll<HTMLElement>("input, li a, [data-more]")];
    const at = stops.indexOf(document.activeElement as HTMLElement);
    if (event.nativeEvent.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp")
      stops.at((at + (event.key === "ArrowDown" ? 1 : -1)) % stops.length)?.focus();
    else if (event.key === "Enter" && at === 0) stops[1]?.click();
    // A search field would take the first Escape to clear itself.
    else if (event.key === "Escape") close();
    else return void (/^(\S|Backspace)$/.test(event.key) && !event.ctrlKey && !event.metaKey && stops[0]!.focus());
    event.preventDefault();
  }

  const found = typeof answer === "object" && answer.query.trim() ? answer : undefined;
  const withPlaces: SearchAnswer | undefined = found && {
    ...found,
    results: found.results.map((result) => ({ ...result, place: pages?.get(result.page)?.place })),
  };
  return {
    /** Undefined until something has been searched for. */
    answer: withPlaces,
    hasFailed: answer === "failed",
    close,
    dialogProps: { ref: dialog, onClose, onKeyDown, onClick: closeOnLinkOrBackdrop },
    inputProps: {
      value: query,
      onChange: (event: ChangeEvent<HTMLInputElement>) => (setQuery(event.target.value), setLimit(PAGE_SIZE)),
    },
    moreProps: { "data-more": "", onClick: () => setLimit(limit + PAGE_SIZE) },
  };
}
