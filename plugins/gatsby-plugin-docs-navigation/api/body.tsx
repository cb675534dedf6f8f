import { MDXProvider, useMDXComponents } from "@mdx-js/react";
import * as React from "react";
import { BOUNDARY, CONTENTS, DIAGRAM, holdsCode } from "../base/components";
import type { BodyNode } from "../types";
import { Boundary } from "./boundary";
import { Contents } from "./contents";
import { Diagram } from "./diagram";
import { Link } from "./link";

type Components = Record<string, React.ElementType>;

const plain = (tag: string) => (props: { title?: string; label?: string; children?: React.ReactNode }) =>
  React.createElement(
    tag,
    null,
    (props.title ?? props.label) && <strong>{props.title ?? props.label}</strong>,
    props.children,
  );

/** What Markdown itself can make, for a site that has no components of its own. */
const DEFAULTS: Components = {
  [BOUNDARY]: Boundary,
  [DIAGRAM]: Diagram,
  [CONTENTS]: Contents,
  a: Link,
  Callout: plain("blockquote"),
  Tabs: plain("div"),
  TabItem: plain("div"),
};
const withDefaults = (given: object) => ({ ...DEFAULTS, ...given });

function render(node: BodyNode, components: Components): React.ReactNode {
  if (typeof node === "string") return node;
  const [tag, props, ...children] = node;
  const [name = "", ...members] = tag.split(".");
  // A name such as Tabs.Item is a member of a component or of a namespace.
  const type = Object.hasOwn(components, name)
    ? members.reduce((owner, member) => (owner as unknown as Components)[member]!, components[name]!)
    : tag;
  return React.createElement(type, props, ...children.map((child) => render(child, components)));
}

/** A page's body, with the components of the nearest `MDXProvider`: `nodes` from the build, or else `children` from gatsby-plugin-mdx. */
export function Body({ nodes, children }: { nodes?: BodyNode[] | null; children?: React.ReactNode }) {
  const components = useMDXComponents(withDefaults) as Components;
  const rendered = React.useMemo(
    () =>
      nodes &&
      React.createElement(
        React.Fragment,
        null,
        ...nodes.map((node) =>
          holdsCode(node)
            ? React.createElement(Boundary, { resetKey: node }, render(node, components))
            : render(node, components),
        ),
      ),
    [nodes, components],
  );
  const lacksModule = nodes === null && !children;
  React.useEffect(() => {
    // In develop a page that has just gained JavaScript has a new component, which Gatsby gives only to a fresh load.
    if (process.env.NODE_ENV !== "development" || !lacksModule) return;
    const timer = setTimeout(() => location.reload(), 1500);
    return () => clearTimeout(timer);
  }, [lacksModule]);
  return rendered ?? <MDXProvider components={withDefaults}>{children}</MDXProvider>;
}
