import { MDXProvider, useMDXComponents } from "@mdx-js/react";
import * as React from "react";
import { BOUNDARY, CONTENTS, DIAGRAM, SCOPE } from "../../base/components";
import type { BodyNode } from "../../types";
import { renderBlocks, typeOf, type Components } from "./blocks";
import { Boundary } from "./boundary";
import { Contents } from "./contents";
import { Diagram } from "./diagram";
import { Scope } from "../imports/scope";
import { Link } from "../link";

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
const withDefaults = (given: object) => ({
  ...DEFAULTS,
  ...(process.env.DOCS_IMPORTS && { [SCOPE]: Scope }),
  ...given,
});

function render(node: BodyNode, components: Components): React.ReactNode {
  if (typeof node === "string") return node;
  const [tag, props, ...children] = node;
  return React.createElement(typeOf(tag, components), props, ...children.map((child) => render(child, components)));
}

/** A page's body, with the components of the nearest `MDXProvider`: `nodes` from the build, or else `children` from gatsby-plugin-mdx. */
export function Body({ nodes, children }: { nodes?: BodyNode[] | null; children?: React.ReactNode }) {
  const components = useMDXComponents(withDefaults) as Components;
  const rendered = React.useMemo(
    () => nodes && renderBlocks(nodes, (node) => render(node, components)),
    [nodes, components],
  );
  const lacksModule = nodes === null && !children;
  React.useEffect(() => {
    // In develop a page that has just gained JavaScript has a new component, which Gatsby gives only to a fresh load.
    if (process.env.NODE_ENV !== "development" || !lacksModule) return;
    const timer = setTimeout(() => location.reload(), 1500);
    return () => clearTimeout(timer);
  }, [lacksModule]);
  return (
    <MDXProvider components={components} disableParentContext>
      {rendered ?? children}
    </MDXProvider>
  );
}
