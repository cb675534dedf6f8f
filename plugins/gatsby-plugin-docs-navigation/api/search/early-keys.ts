// Where a query waits for the dialog: the keys that the script in the head kept, or the words of a link.

export interface EarlyKeys {
  /** Undefined while search has not been asked for. */
  query?: string;
  isOver?: boolean;
}

export type EarlyKeysHolder = { docsEarlyKeys?: EarlyKeys };

const early = () => ((globalThis as EarlyKeysHolder).docsEarlyKeys ??= {});

/** What was typed into a search that could not open yet, with a line break at its end for Enter. */
export const earlyQuery = (): string | undefined => early().query;

export const LINKED_SEARCH = "docs-search";

/** An address with `?q=words` opens search as if they had been typed. */
export function followLinkedSearch(search: string): void {
  const query = new URLSearchParams(search).get("q")?.replace(/\s+/g, " ").trim();
  if (!query) return;
  early().query = query;
  dispatchEvent(new Event(LINKED_SEARCH));
}

export const endEarlyKeys = (): void => void Object.assign(early(), { isOver: true, query: undefined });
