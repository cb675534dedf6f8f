import type { BodyNode } from "../../types";

const HEADING = /^h[2-6]$/;
const OF_FOOTNOTE = /^(user-content-fn|footnote-label$)/;

/** Changes the ids that Markdown made, and the body's own links to them. An id on any other element is the author's. */
export function withFreeIds(body: BodyNode[], ids: Map<string, string>): BodyNode[] {
  if (ids.size === 0) return body;
  const changed = new Map<string, string>();
  const links: Record<string, unknown>[] = [];
  function visit(node: BodyNode, isInHeading: boolean): void {
    if (typeof node === "string") return;
    const [tag, props, ...children] = node;
    const id = String(props?.id);
    const isMade = HEADING.test(tag) || (isInHeading && tag === "span") || OF_FOOTNOTE.test(id);
    if (isMade && ids.has(id)) changed.set(id, (props!.id = ids.get(id)!));
    if (tag === "a" && props) links.push(props);
    for (const child of children) visit(child, HEADING.test(tag));
  }
  for (const node of body) visit(node, false);

  for (const props of links) {
    const [target, label] = [String(props.href), String(props["aria-describedby"])];
    if (target.startsWith("#") && changed.has(target.slice(1))) props.href = `#${changed.get(target.slice(1))}`;
    if (changed.has(label)) props["aria-describedby"] = changed.get(label);
  }
  return body;
}
