// A part of one page's body, made fit to stand in another page or in a feed.
import { CONTENTS, EXPRESSION, OWN, PARTIAL, QUOTE, type PartialData } from "../../base/components";
import { isFields } from "../../base/values";
import { isComponent } from "../../markdown/elements";
import type { BodyElement, BodyNode } from "../../types";

const isComputed = (value: unknown) => isFields(value) && EXPRESSION in value;
const partialIn = ([tag, props]: BodyElement) => (tag === PARTIAL ? (props![PARTIAL] as PartialData) : undefined);

/** Whether a node needs the module of its file. */
export function needsCode(node: BodyNode): boolean {
  if (typeof node === "string") return false;
  const [tag, props, ...children] = node;
  const { code, body = [] } = partialIn(node) ?? {};
  return (
    Boolean(code) ||
    tag.startsWith(OWN) ||
    [props, ...Object.values(props ?? {})].some(isComputed) ||
    [...body, ...children].some(needsCode)
  );
}

/** What is left of a node where its file's code cannot run. A component that needs it gives way to its children. */
export function withoutCode(node: BodyNode): BodyNode[] {
  if (typeof node === "string") return [node];
  const [tag, props, ...written] = node;
  const children = [...(partialIn(node)?.body ?? []), ...written].flatMap(withoutCode);
  const known = Object.entries(props ?? {}).filter(([, value]) => !isComputed(value));
  const lacksProps = known.length < Object.keys(props ?? {}).length;
  if (tag === PARTIAL || tag.startsWith(OWN) || isComputed(props)) return children;
  if (lacksProps && (isComponent(tag) || children.length === 0)) return children;
  return [[tag, lacksProps ? Object.fromEntries(known) : props, ...children]];
}

/** What speaks of the whole page that it is written in. */
const isAboutPage = ([tag, props]: BodyElement) =>
  tag === CONTENTS || tag === "DocCardList" || (tag === "section" && props !== null && "data-footnotes" in props);

/** Several excerpts share a page, so each gives up its ids, and stands below a heading. `url` is that of its own page. */
export function asExcerpt(node: BodyNode, url: string): BodyNode[] {
  // The parts of a drawing name each other by their ids.
  if (typeof node === "string" || node[0] === "svg") return [node];
  if (isAboutPage(node)) return [];
  const [tag, given, ...children] = node;
  const inner = (nodes: BodyNode[]) => nodes.flatMap((each) => asExcerpt(each, url));
  const props = { ...given };
  if (!isComponent(tag) && !tag.startsWith(OWN) && tag !== PARTIAL) {
    delete props.id;
    delete props["aria-describedby"];
  }
  if (typeof props.href === "string" && /^[#?]/.test(props.href)) props.href = url + props.href;
  const partial = partialIn(node);
  if (partial) props[PARTIAL] = { ...partial, body: inner(partial.body) };
  const lowered = tag.replace(/(?<=^h)[1-5]$/, (depth) => String(Number(depth) + 1));
  return [[lowered, Object.keys(props).length > 0 ? props : null, ...inner(children)]];
}

/** Puts an excerpt in place of each quote. For a page that has none, the quote's own children stay. */
export function withQuotes(nodes: BodyNode[], excerptOf: (key: string) => BodyNode[] | undefined): BodyNode[] {
  return nodes.flatMap((node): BodyNode[] => {
    if (typeof node === "string") return [node];
    const [tag, props, ...children] = node;
    if (tag === QUOTE) return excerptOf(String(props!.page)) ?? children;
    return [[tag, props, ...withQuotes(children, excerptOf)]];
  });
}
