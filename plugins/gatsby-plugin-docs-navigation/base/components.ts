import type { BodyNode } from "../types";

// The names under which a body finds the plugin's own components.
export const BOUNDARY = "DocsBoundary";
export const DIAGRAM = "DocsDiagram";
export const CONTENTS = "DocsContents";
export const SCOPE = "DocsScope";

/** The tag of an element that stands for a JavaScript expression, and the key of a prop that is one. */
export const EXPRESSION = "{}";

/**
 * A body that needs JavaScript, as the prop `docs` of a SCOPE. In it, a tag or an expression "@name.member" is what the
 * module of that name exports as `value`, and "@3" is what that function of the body's own code gives.
 */
export interface ScopeData {
  body: BodyNode[];
  /** The module whose `DocsValues` gives those functions. */
  code?: string;
  /** In the outermost scope, all the modules that the page needs. */
  modules?: string[];
}

/** Whether a part of a body holds more than HTML, and so may throw. */
export const holdsCode = (node: BodyNode): boolean =>
  typeof node !== "string" && (!/^[a-z][\w-]*$/.test(node[0]) || (node.slice(2) as BodyNode[]).some(holdsCode));
