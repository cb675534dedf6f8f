import type { PropsWithChildren } from "react";

export const Details = ({ summary, open, children }: PropsWithChildren<{ summary?: string; open?: boolean }>) => (
  <details open={open}>
    {summary && <summary>{summary}</summary>}
    {children}
  </details>
);
