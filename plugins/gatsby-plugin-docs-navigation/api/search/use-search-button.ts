import { useEffect, useState } from "react";
import { flushSync } from "react-dom";
import { useHydrated } from "../server-html";
import { earlyQuery, endEarlyKeys, LINKED_SEARCH } from "./early-keys";

const isTyping = ({ target }: KeyboardEvent) =>
  target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"));

/** Whether search is open. A button opens it, and so do Ctrl K, ⌘ K, `/` and an address with `?q=words`. */
export function useSearchButton() {
  const [isOpen, setOpen] = useState(false);
  const shortcut = useHydrated() && /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘ K" : "Ctrl K";

  useEffect(() => {
    function onKey(event: KeyboardEvent) {
      const hasModifier = event.ctrlKey || event.metaKey;
      if (hasModifier ? event.key.toLowerCase() !== "k" : event.key !== "/" || isTyping(event)) return;
      event.preventDefault();
      setOpen(true);
    }
    const stop = new AbortController();
    addEventListener("keydown", onKey, stop);
    addEventListener(LINKED_SEARCH, () => setOpen(true), stop);
    // The dialog takes over what was typed before.
    if (earlyQuery() === undefined) endEarlyKeys();
    else queueMicrotask(() => flushSync(() => setOpen(true)));
    return () => stop.abort();
  }, []);

  const buttonProps = { "aria-keyshortcuts": "Control+K Meta+K /", onClick: () => setOpen(true) };
  return { isOpen, shortcut, buttonProps, close: () => setOpen(false) };
}
