import type { Blockquote, Parent, RootContent } from "mdast";
import { element, type ContainerSyntax } from "./nodes";

const nameOf = (node: RootContent | undefined) => node?.data?.hName;

/** `::: tab Label`, around any content. */
export const tab: ContainerSyntax = ({ name, title, attributes, children, opening }) =>
  name === "tab"
    ? element("docs-tabitem", { label: title ?? /\blabel="([^"]*)"/.exec(attributes)?.[1] }, children, opening)
    : undefined;

/** `:::: tabs` around those, or `:::: tabs os` for tabs that switch together with the others of that name. */
export const tabs: ContainerSyntax = ({ name, title, attributes, children, opening }) => {
  if (name !== "tabs" || !children.some((child) => nameOf(child) === "docs-tabitem")) return undefined;
  const group = /\b(?:groupId|syncKey|group|key)="?([^"\s}]+)/.exec(attributes)?.[1] ?? title?.replace(/^key:/, "");
  // See `keepCase` in raw-html.ts.
  return element("docs-tabs", { "group^id": group }, children, opening);
};

/** Tabs that follow each other need nothing around them. */
export function groupLooseTabs(parent: Parent): void {
  if (nameOf(parent as RootContent) === "docs-tabs") return;
  let group: Blockquote | undefined;
  parent.children = parent.children.flatMap((child) => {
    if (nameOf(child) !== "docs-tabitem") return ((group = undefined), child);
    if (group) return (group.children.push(child as Blockquote), []);
    return (group = element("docs-tabs", {}, [child], child));
  });
}
