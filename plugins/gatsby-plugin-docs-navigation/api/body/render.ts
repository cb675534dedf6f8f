// Makes the React elements that MDX would make of a body.
import { createElement, Fragment, type ElementType, type ReactElement, type ReactNode } from "react";
import {
  EXPRESSION,
  FRAGMENT,
  holdsCode,
  OWN,
  PARTIAL,
  SCOPE,
  SPREAD,
  WRITTEN,
  type PartialData,
} from "../../base/components";
import type { BodyElement, BodyNode } from "../../types";
import { Boundary } from "./boundary";
import type { Components } from "./defaults";
import { fenceOf, sourceOf } from "./fence";

export type Props = Record<string, unknown>;
export type Values = Record<string, () => unknown>;

/** What the names in one file's body mean. */
export interface Names {
  components: Components;
  site: Components;
  values?: Values;
  isPage?: boolean;
  /** The elements for a use of a partial. */
  partial(data: PartialData, props: Props, children: ReactNode[], names: Names): ReactNode[];
}

/** A literal is made anew for each render, since a component may change it. */
function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || !value) return value;
  return Array.isArray(value)
    ? value.map(copyOf)
    : Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyOf(inner)]));
}

function valueOf(written: unknown, { values }: Names): unknown {
  const key = (written as Props | null)?.[EXPRESSION];
  return typeof key === "string" ? values![key]!() : copyOf(written);
}

function propsOf(written: BodyElement[1], names: Names): Props {
  const props: Props = {};
  for (const name in written) {
    if (name.startsWith(SPREAD)) Object.assign(props, valueOf(written[name], names));
    else if (name !== PARTIAL && name !== WRITTEN) props[name] = valueOf(written[name], names);
  }
  return props;
}

function typeOf([tag, props]: BodyElement, names: Names): ElementType {
  if (tag === FRAGMENT) return Fragment;
  if (tag.startsWith(OWN)) return names.values![tag.slice(OWN.length)]!() as ElementType;
  // A paragraph that holds a block is a `div`, unless its partial was given a `p`.
  if (props?.["data-paragraph"] === "" && !props[WRITTEN] && names.components.p !== names.site.p)
    return names.components.p!;
  const components = props?.[WRITTEN] ? names.site : names.components;
  const [name = "", ...members] = tag.split(".");
  // A name such as Tabs.Item is a member of a component or of a namespace.
  if (Object.hasOwn(components, name))
    return members.reduce((owner, member) => (owner as unknown as Components)[member]!, components[name]!);
  // The build has checked a page's components, but cannot know what a partial is given.
  if (!names.isPage && /^[A-Z]\w*$/.test(name))
    throw new Error(`There is no component <${name}>. Import it, or provide it.`);
  return tag as ElementType;
}

function render(node: BodyNode, names: Names, parent?: string): ReactNode[] {
  if (typeof node === "string") return [node];
  const [tag, written, ...inner] = node;
  if (tag === EXPRESSION) return [valueOf(EXPRESSION in written! ? written : written!.value, names) as ReactNode];
  const type = tag === PARTIAL ? Fragment : typeOf(node, names);
  const props = tag === SCOPE ? written! : propsOf(written, names);
  if (parent === "pre" && tag === "code" && props.dangerouslySetInnerHTML) {
    // A `code` that only this partial is given has no use for the lines.
    if (type === (names.site.code ?? tag)) return [fenceOf(node, type, props)];
    inner.push(sourceOf(props));
    delete props.dangerouslySetInnerHTML;
  }
  const children = renderAll(inner, names, tag);
  return tag === PARTIAL
    ? names.partial(written![PARTIAL] as PartialData, props, children, names)
    : [createElement(type, props, ...children)];
}

export const renderAll = (nodes: BodyNode[], names: Names, parent?: string): ReactNode[] =>
  nodes.flatMap((node) => render(node, names, parent));

/** The top nodes of a page. One that throws in the browser leaves the others standing. */
export const renderBlocks = (nodes: BodyNode[], names: Names): ReactNode[] =>
  nodes.flatMap((node) =>
    holdsCode(node) ? createElement(Boundary, { resetKey: node }, ...render(node, names)) : render(node, names),
  );

export const together = (nodes: ReactNode[]): ReactElement => createElement(Fragment, null, ...nodes);
