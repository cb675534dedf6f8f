import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from "react";

/** A code block with its title and a copy button. */
export function Pre({ "data-title": title, ...props }: ComponentProps<"pre"> & { "data-title"?: string }) {
  const pre = useRef<HTMLPreElement>(null);
  const [outcome, setOutcome] = useState<"Copied" | "Selected">();
  useEffect(() => {
    const timer = outcome && setTimeout(() => setOutcome(undefined), 2000);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(pre.current!.textContent);
      setOutcome("Copied");
    } catch {
      // Without HTTPS or permission there is no clipboard, and the reader can copy a selection.
      getSelection()?.selectAllChildren(pre.current!);
      setOutcome("Selected");
    }
  }

  return (
    <figure className="code">
      {title && <figcaption>{title}</figcaption>}
      <pre {...props} ref={pre} tabIndex={0} />
      <button type="button" aria-label={outcome ?? "Copy code"} aria-live="polite" onClick={copy}>
        {outcome}
      </button>
    </figure>
  );
}

/** For code that is known only when the page runs, and so is not highlighted. */
export function CodeBlock({ title, code, children }: { title?: string; code?: string; children?: ReactNode }) {
  return (
    <Pre data-title={title}>
      <code>{code ?? children}</code>
    </Pre>
  );
}
