import { useCopy, useWords } from "gatsby-plugin-docs-navigation";
import type { ComponentProps, ReactNode } from "react";

const MESSAGES = { copied: "Copied", selected: "Selected" };

/** A code block with its title and a copy button. */
export function Pre({ "data-title": title, ...props }: ComponentProps<"pre"> & { "data-title"?: string }) {
  const t = useWords();
  const { ref, outcome, copy } = useCopy<HTMLPreElement>();
  const message = outcome && t(MESSAGES[outcome]);
  return (
    <figure className="code">
      {title && <figcaption>{title}</figcaption>}
      <pre {...props} ref={ref} tabIndex={0} />
      <button type="button" aria-label={message ?? t("Copy code")} aria-live="polite" onClick={copy}>
        {message}
      </button>
    </figure>
  );
}

interface CodeBlockProps {
  title?: string;
  code?: string;
  /** From the plugin, for literal code. Code that is known only when the page runs is not highlighted. */
  html?: string;
  children?: ReactNode;
}

export function CodeBlock({ title, code, html, children }: CodeBlockProps) {
  return (
    <Pre data-title={title}>
      {html ? <code dangerouslySetInnerHTML={{ __html: html }} /> : <code>{code ?? children}</code>}
    </Pre>
  );
}
