import { inlineScript } from "../inline-script";
import type { EarlyKeys, EarlyKeysHolder } from "../search/early-keys";
import { THEME_KEY } from "./use-theme";

/** So that the first paint has the reader's theme. `data-js` lets the styles tell that scripts run. */
function applyTheme(key: string): void {
  const { dataset } = document.documentElement;
  dataset.js = "";
  try {
    const theme = localStorage.getItem(key);
    if (theme === "light" || theme === "dark") dataset.theme = theme;
    // The site may have a default.
    if (theme === "system") delete dataset.theme;
  } catch {
    // Storage may be blocked.
  }
}

/** On a slow line a reader opens search and types before React has started. This keeps those keys. */
function keepEarlyKeys(): void {
  const kept: EarlyKeys = ((globalThis as EarlyKeysHolder).docsEarlyKeys = {});
  addEventListener("keydown", (event) => {
    if (kept.isOver || !document.querySelector('[aria-keyshortcuts*="+K"]')) return;
    const { key } = event;
    const { query } = kept;
    const hasModifier = event.ctrlKey || event.metaKey;
    const isTyping = (event.target as Element).closest("input,textarea,select,[contenteditable]");
    if (hasModifier ? /^k$/i.test(key) : query === undefined && key === "/" && !isTyping) kept.query = query ?? "";
    else if (query === undefined || hasModifier) return;
    else if (key === "Escape") delete kept.query;
    else if (key === "Backspace") kept.query = query.slice(0, -1);
    else if (key === "Enter" || key.length < 2) kept.query = query.replace("\n", "") + (key === "Enter" ? "\n" : key);
    else return;
    event.preventDefault();
  });
}

/** For a `script` in the head of every page. */
export const HEAD_SCRIPT = inlineScript(applyTheme, THEME_KEY) + inlineScript(keepEarlyKeys);
