// In MDX the `code` of a fence has its source as its child, and components read that. React allows no child beside HTML.
import { createElement, type ElementType, type ReactElement } from "react";
import { jsx } from "react/jsx-runtime";
import { unescapeHtml } from "../../base/html";

type Props = Record<string, unknown>;

const TAGS = /<[^>]*>/g;

export function sourceOf({ dangerouslySetInnerHTML: html }: Props): string {
  const text = unescapeHtml((html as Record<string, string>)["__html"]!.replace(TAGS, ""));
  return text && `${text}\n`;
}

const types = new WeakMap<object, ElementType>();

/** An element with the props that MDX would give, which shows the highlighted lines unless its child is replaced. */
export function fenceOf(node: object, Code: ElementType, written: Props): ReactElement {
  const { dangerouslySetInnerHTML, ...props } = written;
  const source = sourceOf(written);
  if (!types.has(node))
    types.set(node, ({ children, ...rest }: Props) =>
      createElement(Code, children === source ? { ...rest, dangerouslySetInnerHTML } : { ...rest, children }),
    );
  // A site's `pre` may read the lines, but must not spread them beside the child.
  const given = Object.defineProperty({ ...props, children: source }, "dangerouslySetInnerHTML", {
    value: dangerouslySetInnerHTML,
  });
  return jsx(types.get(node)!, given);
}
