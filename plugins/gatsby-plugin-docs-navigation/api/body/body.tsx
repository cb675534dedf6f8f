import { MDXProvider, useMDXComponents } from "@mdx-js/react";
import * as React from "react";
import { SCOPE } from "../../base/components";
import type { BodyNode } from "../../types";
import { BodyLinks } from "../editions/body-links";
import { Scope } from "../imports/scope";
import { Nodes, NO_PROPS } from "./mdx-content";
import { SiteComponents, withDefaults, type Components } from "./defaults";

const withScope = (given: object) => withDefaults({ ...(process.env.DOCS_IMPORTS && { [SCOPE]: Scope }), ...given });

/** A page's body, with the components of the nearest `MDXProvider`: `nodes` from the build, or else `children` from gatsby-plugin-mdx. */
export function Body({ nodes, children }: { nodes?: BodyNode[] | null; children?: React.ReactNode }) {
  const components = useMDXComponents(withScope) as Components;
  const rendered = React.useMemo(() => nodes && <Nodes body={nodes} props={NO_PROPS} isPage />, [nodes]);
  const lacksModule = nodes === null && !children;
  React.useEffect(() => {
    // In develop a page that has just gained JavaScript has a new component, which Gatsby gives only to a fresh load.
    if (process.env.NODE_ENV !== "development" || !lacksModule) return;
    const timer = setTimeout(() => location.reload(), 1500);
    return () => clearTimeout(timer);
  }, [lacksModule]);
  const body = (
    <MDXProvider components={components} disableParentContext>
      <SiteComponents.Provider value={components}>{rendered ?? children}</SiteComponents.Provider>
    </MDXProvider>
  );
  return process.env.DOCS_EDITIONS ? <BodyLinks anchor={components.a}>{body}</BodyLinks> : body;
}
