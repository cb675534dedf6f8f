// For develop alone, where webpack replaces modules in the open page.
type Listener = (status: string) => void;

export interface Hot {
  webpackHot?: {
    addStatusHandler(listener: Listener): void;
    removeStatusHandler(listener: Listener): void;
    dispose(listener: () => void): void;
  };
}

/** React swaps in the new components 30 ms after webpack has applied an update. */
const AFTER_REFRESH_MS = 100;

/** Calls `act` after each update, until the returned function is called. */
export function onHotUpdate(act: () => void): () => void {
  const hot = (import.meta as Hot).webpackHot;
  const listener: Listener = (status) => void (status === "idle" && setTimeout(act, AFTER_REFRESH_MS));
  hot?.addStatusHandler(listener);
  return () => hot?.removeStatusHandler(listener);
}
