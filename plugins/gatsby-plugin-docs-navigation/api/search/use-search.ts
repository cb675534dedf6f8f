import { withPrefix } from "gatsby";
import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ChangeEvent,
  type KeyboardEvent,
  type MouseEvent,
} from "react";
import type { SiteTrees } from "../navigation/listed-pages";
import { showOnArrival } from "../scrolling/scrolling";
import { orFailure } from "./blocked";
import { pause, search } from "./client";
import { earlyQuery, endEarlyKeys } from "./early-keys";
import type { SearchAnswer } from "./types";

const PAGE_SIZE = 10;

/** A search `<dialog>`, which opens when it is mounted. The index is downloaded only then. */
export function useSearch(
  { searchIndexes }: Partial<SiteTrees> & { searchIndexes: string[] | null },
  onClose: () => void,
) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [early] = useState(() => earlyQuery() ?? "");
  const [request, setRequest] = useState({ query: early.replace("\n", ""), limit: PAGE_SIZE, withSimilar: false });
  const [answer, setAnswer] = useState<SearchAnswer | "failed" | "blocked">();
  /** What a key asked of the first result before there was one. */
  const pending = useRef<"click" | "focus" | undefined>(early.endsWith("\n") ? "click" : undefined);
  const index = searchIndexes?.[0];
  const hasFailed = typeof answer === "string";
  const isCurrent = typeof answer === "object" && answer.query === request.query;

  useLayoutEffect(() => {
    endEarlyKeys();
    if (!dialog.current!.open) dialog.current!.showModal();
    const field = dialog.current!.querySelector("input");
    field?.setSelectionRange(field.value.length, field.value.length);
  }, []);
  useEffect(() => {
    let isLatest = true;
    const timer = setTimeout(
      async () => {
        const nothing = { query: request.query, total: 0, results: [], hasSimilar: false };
        const found = index ? await orFailure(index, () => search(withPrefix(index), request)) : nothing;
        if (isLatest) setAnswer(found);
      },
      request.withSimilar ? 0 : pause(request.query),
    );
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [index, request]);

  const stops = () => [...dialog.current!.querySelectorAll<HTMLElement>("input, li a, [data-more]")];
  useEffect(() => {
    if (!isCurrent || !pending.current) return;
    stops()[1]?.[pending.current]();
    pending.current = undefined;
  });

  function close() {
    dialog.current!.close();
    // The dialog's own event comes a frame later, and would undo a key that had opened it again.
    onClose();
  }
  function onClick({ target }: MouseEvent) {
    const link = (target as Element).closest("a");
    if (link) showOnArrival(link.querySelector("mark")?.textContent);
    if (link || target === dialog.current) close();
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    const all = stops();
    const at = all.indexOf(document.activeElement as HTMLElement);
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    if (at === 0 && !isCurrent && (key === "Enter" || key === "ArrowDown")) {
      pending.current = key === "Enter" ? "click" : "focus";
      if (hasFailed) setRequest({ ...request });
    } else if (key === "ArrowDown" || key === "ArrowUp")
      all.at((at + (key === "ArrowDown" ? 1 : -1)) % all.length)?.focus();
    else if (key === "Enter" && at === 0) all[1]?.click();
    // A search field would take the first Escape to clear itself.
    else if (key === "Escape") close();
    else return void (/^(\S|Backspace)$/.test(key) && !event.ctrlKey && !event.metaKey && all[0]!.focus());
    event.preventDefault();
  }

  function onChange(event: ChangeEvent<HTMLInputElement>) {
    pending.current = undefined;
    setRequest({ query: event.target.value, limit: PAGE_SIZE, withSimilar: false });
  }

  const found = typeof answer === "object" && answer.query.trim() ? answer : undefined;
  const showMore = () =>
    setRequest({ ...request, limit: request.limit + (found?.hasSimilar ? 0 : PAGE_SIZE), withSimilar: true });
  return {
    /** Undefined until something has been searched for. */
    answer: found,
    hasFailed,
    /** Whether it failed because a security policy forbids it. */
    isBlocked: answer === "blocked",
    close,
    dialogProps: { ref: dialog, onClose, onKeyDown, onClick, "aria-busy": !isCurrent && !hasFailed },
    inputProps: { value: request.query, onChange },
    moreProps: { "data-more": "", onClick: showMore },
  };
}
