import * as React from "react";
import { Link, type LinkProps } from "../link";
import { LinkScopeContext, useLinkScope } from "./links";

/** A body's `a`. A link holds no other, so this scope reaches nothing else. */
export function Anchor(props: LinkProps) {
  return (
    <LinkScopeContext.Provider value={useLinkScope("all")}>
      <Link {...props} />
    </LinkScopeContext.Provider>
  );
}

/** Around a body. `anchor` is its `a`: a site's own may render `Link` as any component does. */
export function BodyLinks({ anchor, children }: { anchor: unknown; children: React.ReactNode }) {
  const scope = useLinkScope(anchor === Anchor ? "props" : "all");
  return <LinkScopeContext.Provider value={scope}>{children}</LinkScopeContext.Provider>;
}
