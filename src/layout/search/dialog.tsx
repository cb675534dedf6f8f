import { Link, loadTrees } from "gatsby-plugin-docs-navigation";
import { useEffect, useRef, useState, type KeyboardEvent, type MouseEvent } from "react";
import { Icon } from "../icon";
import { listedPages, type ListedPage } from "../listed-pages";
import { useSite } from "../use-site";
import type { DialogProps } from "./button";
import { search, type Result } from "./pagefind";

const PAGE_SIZE = 10;

type Answer = { query: string; total: number; results: Result[] } | "failed";

function statusOf(answer: Answer | undefined): string {
  if (answer === "failed") return "The search index did not load. Check your connection, or use the sidebar's filter.";
  if (!answer?.query.trim()) return "Type to search every page.";
  return answer.total === 0
    ? `No results for “${answer.query}”.`
    : `${answer.total} ${answer.total === 1 ? "result" : "results"}`;
}

export function SearchDialog({ onClose }: DialogProps) {
  const { searchIndexes, treeFile, tabs } = useSite();
  const dialog = useRef<HTMLDialogElement>(null);
  const [query, setQuery] = useState("");
  const [limit, setLimit] = useState(PAGE_SIZE);
  const [answer, setAnswer] = useState<Answer>();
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
      const found = await search(searchIndexes ?? [], query, limit).catch(() => undefined);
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
    const stops = [...dialog.current!.querySelectorAll<HTMLElement>("input, li a, .more")];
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

  const { results = [], total = 0 } = typeof answer === "object" ? answer : {};
  return (
    <dialog
      className="search"
      aria-label="Search"
      ref={dialog}
      onClose={onClose}
      onKeyDown={onKeyDown}
      onClick={closeOnLinkOrBackdrop}
    >
      <div className="search-field">
        <Icon name="search" />
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={query}
          onChange={(event) => (setQuery(event.target.value), setLimit(PAGE_SIZE))}
        />
        <button type="button" className="icon-button" aria-label="Close search" onClick={close}>
          <Icon name="close" />
        </button>
      </div>
      <div className="search-results">
        <p role="status">{statusOf(answer)}</p>
        <ul>
          {results.map(({ page, url, title, section, excerpt }) => (
            <li key={page}>
              <Link href={url}>
                <small>{pages?.get(page)?.place.join(" › ")}</small>
                <strong>{section ? `${title} › ${section}` : title}</strong>
                <span>{excerpt.map((part, index) => (index % 2 ? <mark key={index}>{part}</mark> : part))}</span>
              </Link>
            </li>
          ))}
        </ul>
        {total > results.length && (
          <button type="button" className="more" onClick={() => setLimit(limit + PAGE_SIZE)}>
            Show more results
          </button>
        )}
      </div>
    </dialog>
  );
}
