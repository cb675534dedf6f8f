import type { ReactNode } from "react";

const TITLES = new Map([
  ["note", "Note"],
  ["tip", "Tip"],
  ["important", "Important"],
  ["warning", "Warning"],
  ["caution", "Caution"],
  ["danger", "Danger"],
]);

export function Callout({
  type = "note",
  title,
  children,
}: {
  type?: string;
  title?: ReactNode;
  children?: ReactNode;
}) {
  const kind = TITLES.has(type) ? type : "note";
  return (
    <div className="callout" role="note" data-type={kind}>
      <p className="callout-title">{title ?? TITLES.get(kind)}</p>
      {children}
    </div>
  );
}
