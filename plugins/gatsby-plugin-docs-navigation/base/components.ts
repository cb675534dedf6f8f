// The marks in a body. What a site may rely on is only that `<Body>` renders them.
import type { BodyNode } from "../types";

// The names under which a body finds the plugin's own components.
export const DIAGRAM = "DocsDiagram";
export const CONTENTS = "DocsContents";
export const SCOPE = "DocsScope";
export const TRY_IT = "DocsTryIt";

/**
 * The tag of a child that is JavaScript. Its props are `{ value }`, or else name a function of the file's code under
 * this same key, as the value of a computed prop does.
 */
export const EXPRESSION = "{}";
export const FRAGMENT = "{fragment}";
/** The tag of a partial where it is used, and the key of its `PartialData` among the props that it is given. */
export const PARTIAL = "{partial}";
/** Starts a tag that the file imports or exports. The rest names a function of its code. */
export const OWN = "@";
/** Starts the key of a spread among props. */
export const SPREAD = "...";
/** The key that marks HTML written as JSX in a partial, which the components that a partial is given do not replace. */
export const WRITTEN = "{jsx}";

// Only the build sees these, in the bodies that code makes.
/** The tag of a text that is Markdown. */
export const MARKDOWN = "Markdown";
/** The tag that stands for what an author wrote in the page's file. */
export const OWN_TEXT = "OwnText";
/** The tag that stands for the excerpt of the page with the key `page`. Its children serve where there is none. */
export const QUOTE = "{quote}";
/** The key of the file, with `path` and `line`, in which the `href` or `src` beside it is written. */
export const FROM = "{from}";

// What the module of a file's code exports, beside the author's names.
export const VALUES = "DocsValues";
export const LAYOUT = "DocsLayout";

/** The prop `docs` of a SCOPE, which stands around the body of a page that has code. */
export interface ScopeData {
  body: BodyNode[];
  /** The module of that code, as the only one. */
  modules: string[];
}

export interface PartialData {
  body: BodyNode[];
  /** The function of the using file's code that gives the module of the partial's. */
  code?: string;
  /** Whether its nodes stand directly among the children of its parent. */
  isSpliced?: true;
}

/** Whether a part of a body holds more than HTML, and so may throw. */
export const holdsCode = (node: BodyNode): boolean =>
  typeof node !== "string" && (!/^[a-z][\w-]*$/.test(node[0]) || (node.slice(2) as BodyNode[]).some(holdsCode));
