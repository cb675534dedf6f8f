import { useWords } from "gatsby-plugin-docs-navigation";
import type { ReactNode } from "react";

const TITLES = new Map([
  ["note", "Note"],
  ["tip", "Tip"],
  ["important", "Important"],
  ["warning", "Warning"],
  ["caution", "Caution"],
  ["danger", "Danger"],
]);

interface CalloutProps {
  type?: string;
  /** Empty for none. */
  title?: ReactNode;
  /** Whether it folds, and whether it then starts open. In Markdown they are attributes, and so may be text. */
  collapsible?: boolean | string;
  open?: boolean | string;
  children?: ReactNode;
}

const isSet = (flag: boolean | string | undefined) => flag !== undefined && flag !== false && flag !== "false";

export function Callout({ type = "note", title, collapsible, open, children }: CalloutProps) {
  const kind = TITLES.has(type) ? type : "note";
  const usual = useWords()(TITLES.get(kind)!);
  if (isSet(collapsible)) {
    return (
      <details className="callout" data-type={kind} open={isSet(open)}>
        <summary className="callout-title">{title || usual}</summary>
        {children}
      </details>
    );
  }
  return (
    <div className="callout" role="note" data-type={kind}>
      {title !== "" && <p className="callout-title">{title ?? usual}</p>}
      {children}
    </div>
  );
}
