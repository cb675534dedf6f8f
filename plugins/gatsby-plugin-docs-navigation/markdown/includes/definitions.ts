// An include is one text with its page, in which the first definition of `[ref]` or `[^1]` would win for both.
import type { Definition, FootnoteDefinition, FootnoteReference, ImageReference, LinkReference, Nodes } from "mdast";
import type { Context } from "../types";

type Labelled = Definition | FootnoteDefinition | FootnoteReference | ImageReference | LinkReference;

function labelledIn(tree: Nodes): Labelled[] {
  const own = "identifier" in tree ? [tree] : [];
  return "children" in tree ? [...own, ...tree.children.flatMap(labelledIn)] : own;
}

const isDefinition = ({ type }: Labelled) => type === "definition" || type === "footnoteDefinition";
const keyOf = ({ type, identifier }: Labelled) =>
  `${type.startsWith("footnote") ? "^" : " "}${identifier.toUpperCase()}`;

/** Writes another label into the lines of a node. */
function relabel(node: Labelled, label: string, lines: string[]): void {
  const mark = node.type.startsWith("footnote") ? "^" : "";
  const [old, fresh] = [`[${mark}${node.label}]`, `[${mark}${label}]`];
  const kind = "referenceType" in node ? node.referenceType : undefined;
  const [from, to] =
    kind === "full"
      ? [`]${old}`, `]${fresh}`]
      : kind === "collapsed"
        ? [`${old}[]`, old + fresh]
        : [old, kind ? old + fresh : fresh];
  const at = (isDefinition(node) ? node.position!.start : node.position!.end).line - 1;
  const parts = lines[at]!.split(from);
  // A shortcut that another label follows has been dealt with.
  const first = parts.findIndex((after, index) => index > 0 && !(kind === "shortcut" && after.startsWith("[")));
  if (first > 0) lines[at] = parts.slice(0, first).join(from) + to + parts.slice(first).join(from);
}

/** Lets each file use its own definitions first, and then the page's. Returns the text with the same labels. */
export function separateDefinitions(tree: Nodes, text: string, { expansion }: Context): string {
  if (!expansion) return text;
  const fileOf = (node: Labelled) => expansion.lines[node.position!.start.line - 1]?.origin?.path ?? "";
  const nodes = labelledIn(tree).filter(({ position }) => position);
  const definitions = new Map<string, Map<string, Labelled>>();
  for (const node of nodes.filter(isDefinition)) {
    const byFile = definitions.get(keyOf(node)) ?? new Map<string, Labelled>();
    definitions.set(keyOf(node), byFile.has(fileOf(node)) ? byFile : byFile.set(fileOf(node), node));
  }

  const lines = text.split("\n");
  for (const node of nodes) {
    const byFile = definitions.get(keyOf(node));
    if (!byFile) continue;
    const files = [...byFile.keys()];
    const keeper = byFile.has("") ? "" : files[0]!;
    const file = byFile.has(fileOf(node)) ? fileOf(node) : keeper;
    if (file !== keeper) {
      let suffix = `-${files.indexOf(file) + 1}`;
      while (definitions.has(keyOf(node) + suffix)) suffix += "-1";
      relabel(node, node.label + suffix, lines);
      node.identifier += suffix;
    }
    // A path is found from the file that it is written in.
    if ("referenceType" in node && file && file !== fileOf(node)) node.position = byFile.get(file)!.position;
  }
  return lines.join("\n");
}
