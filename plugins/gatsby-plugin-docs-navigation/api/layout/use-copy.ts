import { withPrefix } from "gatsby";
import { useEffect, useRef, useState } from "react";

/** A value that clears itself after two seconds. */
function useOutcome<T>() {
  const [outcome, setOutcome] = useState<T>();
  useEffect(() => {
    const timer = outcome ? setTimeout(() => setOutcome(undefined), 2000) : undefined;
    return () => clearTimeout(timer);
  }, [outcome]);
  return [outcome, setOutcome] as const;
}

/** The code as it is after the change that it shows: without removed lines and the signs of a diff. */
function codeOf(element: HTMLElement): string {
  const copy = element.cloneNode(true) as HTMLElement;
  for (const sign of copy.querySelectorAll(".diff-sign")) sign.remove();
  for (const line of copy.querySelectorAll("code > del")) line.replaceWith("\0");
  return copy.textContent
    .split("\n")
    .filter((line) => line !== "\0")
    .join("\n")
    .replaceAll("\0", "");
}

/** Copies the text of the element that has `ref`. For two seconds `outcome` says whether it was copied or only selected. */
export function useCopy<T extends HTMLElement>() {
  const ref = useRef<T>(null);
  const [outcome, setOutcome] = useOutcome<"copied" | "selected">();
  async function copy() {
    try {
      await navigator.clipboard.writeText(codeOf(ref.current!));
      setOutcome("copied");
    } catch {
      // Without HTTPS or permission there is no clipboard, and the reader can copy a selection.
      getSelection()?.selectAllChildren(ref.current!);
      setOutcome("selected");
    }
  }
  return { ref, outcome, copy };
}

/** Copies a page as Markdown. `markdownUrl` is the page's field of that name. Without a clipboard, it opens that file. */
export function useCopyPage(markdownUrl: string) {
  const [outcome, setOutcome] = useOutcome<"copied" | "failed">();
  async function copy() {
    const url = withPrefix(markdownUrl);
    if (!navigator.clipboard) return location.assign(url);
    const text = fetch(url).then((response) =>
      response.ok ? response.text() : Promise.reject(new Error(`${url} answered ${response.status}`)),
    );
    try {
      // Safari allows only a write that starts during the click.
      if (!("ClipboardItem" in window)) await navigator.clipboard.writeText(await text);
      else
        await navigator.clipboard.write([
          new ClipboardItem({ "text/plain": text.then((value) => new Blob([value], { type: "text/plain" })) }),
        ]);
      setOutcome("copied");
    } catch {
      setOutcome("failed");
    }
  }
  return { outcome, copy };
}
