import * as React from "react";
import { holdsCode } from "../../base/components";
import type { BodyNode } from "../../types";
import { Boundary } from "./boundary";

export type Components = Record<string, React.ElementType>;

export function typeOf(tag: string, components: Components): React.ElementType {
  const [name = "", ...members] = tag.split(".");
  // A name such as Tabs.Item is a member of a component or of a namespace.
  return Object.hasOwn(components, name)
    ? members.reduce((owner, member) => (owner as unknown as Components)[member]!, components[name]!)
    : (tag as React.ElementType);
}

/** The top nodes of a body. One that throws in the browser leaves the others standing. */
export const renderBlocks = (nodes: BodyNode[], render: (node: BodyNode) => React.ReactNode): React.ReactElement =>
  React.createElement(
    React.Fragment,
    null,
    ...nodes.map((node) =>
      holdsCode(node) ? React.createElement(Boundary, { resetKey: node }, render(node)) : render(node),
    ),
  );
