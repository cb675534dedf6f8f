import { useCopy } from "gatsby-plugin-docs-navigation";
import type { ComponentProps, ReactNode } from "react";

const MESSAGES = { copied: "Copied", selected: "Selected" };

/** A code block with its title and a copy button. */
export function Pre({ "data-title": title, ...props }: ComponentProps<"pre"> & { "data-title"?: string }) {
  const { ref, outcome, copy } = useCopy<HTMLPreElement>();
  const message = outcome && MESSAGES[outcome];
  return (
    <figure className="code">
      {title && <figcaption>{title}</figcaption>}
      <pre {...props} ref={ref} tabIndex={0} />
      <button type="button" aria-label={message ?? "Copy code"} aria-live="polite" onClick={copy}>
        {message}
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
