import type { BodyNode } from "../types";

/** The name under which a body finds the component that catches errors. */
export const BOUNDARY = "DocsBoundary";

/** Whether a part of a body holds more than HTML, and so may throw. */
export const holdsCode = (node: BodyNode): boolean =>
  typeof node !== "string" && (!/^[a-z][\w-]*$/.test(node[0]) || (node.slice(2) as BodyNode[]).some(holdsCode));
