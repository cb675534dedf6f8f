import type { BodyNode } from "../types";

// The names under which a body finds the plugin's own components.
export const BOUNDARY = "DocsBoundary";
export const DIAGRAM = "DocsDiagram";
export const CONTENTS = "DocsContents";

/** Whether a part of a body holds more than HTML, and so may throw. */
export const holdsCode = (node: BodyNode): boolean =>
  typeof node !== "string" && (!/^[a-z][\w-]*$/.test(node[0]) || (node.slice(2) as BodyNode[]).some(holdsCode));
