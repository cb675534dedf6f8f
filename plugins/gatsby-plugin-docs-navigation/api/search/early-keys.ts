// On a slow line a reader opens search and types before React has started. A script in the head keeps those keys.

interface EarlyKeys {
  /** Undefined while search has not been asked for. */
  query?: string;
  isOver?: boolean;
}

type Holder = { docsEarlyKeys?: EarlyKeys };

/** An inline script. */
export function keepEarlyKeys(): void {
  const kept: EarlyKeys = ((globalThis as Holder).docsEarlyKeys = {});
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

const early = () => (globalThis as Holder).docsEarlyKeys ?? {};

/** What was typed into a search that could not open yet, with a line break at its end for Enter. */
export const earlyQuery = (): string | undefined => early().query;

export const endEarlyKeys = (): void => void Object.assign(early(), { isOver: true, query: undefined });
