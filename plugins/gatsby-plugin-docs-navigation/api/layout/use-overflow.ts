import { useLayoutEffect, useRef, useState } from "react";

/**
 * How many of a row's `count` items fit on one line. Render that many in the element that gets `rowProps`, and the
 * others in a menu there. It measures again when the window's width, a font or `texts` changes, and always before a paint.
 */
export function useOverflow(count: number, texts: string) {
  const row = useRef<HTMLDivElement>(null);
  const [fit, setFit] = useState<{ texts: string; moved: number }>();
  const moved = fit?.texts === texts ? fit.moved : 0;

  useLayoutEffect(() => {
    const { scrollWidth = 0, clientWidth = 0 } = row.current ?? {};
    // Several at a time while there are rows of them, since React allows only so many renders in a row.
    if (scrollWidth > clientWidth + 1 && moved < count)
      setFit({ texts, moved: moved + Math.floor(scrollWidth / (clientWidth || scrollWidth)) });
    else if (!fit) setFit({ texts, moved });
  }, [fit, moved, count, texts]);

  useLayoutEffect(() => {
    const stop = new AbortController();
    const reset = () => setFit(undefined);
    let width = innerWidth;
    addEventListener("resize", () => width !== (width = innerWidth) && reset(), stop);
    document.fonts.addEventListener("loadingdone", reset, stop);
    // A logo of unknown size.
    row.current?.closest("header")?.addEventListener("load", reset, { capture: true, signal: stop.signal });
    return () => stop.abort();
  }, []);

  const state = moved > 0 ? "crowded" : "whole";
  return { shown: Math.max(count - moved, 0), rowProps: { ref: row, "data-fit": fit && state } };
}
