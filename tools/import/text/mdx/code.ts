// What a piece of JavaScript in a page needs from outside itself.
import type * as Tree from "estree";
import { JavaScript } from "gatsby-plugin-docs-navigation/tools";

const GLOBALS = new Set(
  "NaN Infinity Array Boolean Date Intl JSON Map Math Number Object Promise RegExp Set String URL URLSearchParams alert console document encodeURI encodeURIComponent fetch localStorage navigator parseFloat parseInt setTimeout window props frontMatter frontmatter".split(
    " ",
  ),
);

export const parseModule = (code: string) =>
  JavaScript.parse(code, { ecmaVersion: "latest", sourceType: "module", ranges: true }) as Tree.Program;

export interface Needs {
  names: Set<string>;
  /** Whether it also needs something that every page has, such as `Math` or `props`. */
  usesGlobals: boolean;
}

type AnyNode = { type: string } & Record<string, unknown>;

/** It does not tell scopes apart: a name that is declared anywhere inside counts as declared. */
export function needsOf(root: object): Needs {
  const [used, declared] = [new Set<string>(), new Set<string>()];
  const rest: [unknown, boolean][] = [[root, false]];
  for (const [value, declares] of rest) {
    if (typeof value !== "object" || !value) continue;
    const node = value as AnyNode;
    if (node.type === "Identifier") (declares ? declared : used).add(String(node.name));
    if (node.type === "JSXIdentifier" && /^[A-Z]/.test(String(node.name))) used.add(String(node.name));
    // Neither has a meaning in a page here, and no import can give it one.
    if (node.type === "MetaProperty" || node.type === "ImportExpression") used.add("import");
    for (const [key, inner] of Object.entries(node)) {
      const isLabel =
        (/^(key|property)$/.test(key) && !node.computed) ||
        (key === "name" && node.type === "JSXAttribute") ||
        key === "exported";
      if (!isLabel) rest.push([inner, /^(id|params?)$/.test(key) || (declares && key !== "right")]);
    }
  }
  const free = [...used].filter((name) => !declared.has(name) && name !== "undefined");
  return {
    names: new Set(free.filter((name) => !GLOBALS.has(name))),
    usesGlobals: free.some((name) => GLOBALS.has(name)),
  };
}

export function needsOfExpression(code: string): Needs {
  try {
    return needsOf(parseModule(`[${code}\n]`));
  } catch {
    return { names: new Set(["?"]), usesGlobals: false };
  }
}
