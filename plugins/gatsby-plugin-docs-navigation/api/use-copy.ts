import { useEffect, useRef, useState } from "react";

/** Copies the text of the element that has `ref`. For two seconds `outcome` says whether it was copied or only selected. */
export function useCopy<T extends HTMLElement>() {
  const ref = useRef<T>(null);
  const [outcome, setOutcome] = useState<"copied" | "selected">();
  useEffect(() => {
    const timer = outcome && setTimeout(() => setOutcome(undefined), 2000);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(ref.current!.textContent);
      setOutcome("copied");
    } catch {
      // Without HTTPS or permission there is no clipboard, and the reader can copy a selection.
      getSelection()?.selectAllChildren(ref.current!);
      setOutcome("selected");
    }
  }

  return { ref, outcome, copy };
}
