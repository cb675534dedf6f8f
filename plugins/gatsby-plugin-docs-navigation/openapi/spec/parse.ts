// One file of a spec as a value. What a broken one still says is kept.
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from "jsonc-parser";
import { isAlias, isMap, isScalar, isSeq, parseDocument, Scalar, visit, type Document } from "yaml";
import { locator, messageOf } from "../../base/problems";
import type { MakerInput } from "../../types";

export type Keys = (string | number)[];

export interface Parsed {
  value: unknown;
  /** The line of the deepest of these keys that the file has. */
  lineOf(keys: Keys): number;
}

type Warn = (fault: string, repair: string, offset: number) => void;

/** One slip gives the parser many more, which would only hide it. */
const MOST_ERRORS = 3;

function parseJson(text: string, warn: Warn) {
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  const treeOf = () => (tree ??= parseTree(text, errors, { allowTrailingComma: true }));
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    value = treeOf() && getNodeValue(tree!);
    for (const { error, offset } of errors.slice(0, MOST_ERRORS)) {
      const words = printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
      const repair = "Look for a missing bracket, comma or straight double quote here or just before.";
      warn(`The JSON cannot be read whole: ${words.toLowerCase()}.`, repair, offset);
    }
  }
  function offsetOf(keys: Keys): number {
    let node = treeOf();
    for (const key of keys) node = (node && findNodeAtLocation(node, [key])) ?? node;
    return (node?.parent?.type === "property" ? node.parent : node)?.offset ?? 0;
  }
  return { value, offsetOf };
}

/** The parser's own check takes time by the square of a map's size. */
function warnOfRepeats(document: Document, warn: Warn): void {
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<string>();
      for (const { key } of items) {
        if (!isScalar(key) || key.source === "<<") continue;
        if (seen.has(String(key.value)))
          warn(`The key "${key.value}" stands twice, and only this one counts.`, "Keep one of the two.", key.range![0]);
        seen.add(String(key.value));
      }
    },
  });
}

/** As a number, 1.10 would become 1.1. */
function keepVersions(document: Document): void {
  for (const keys of [["openapi"], ["swagger"], ["info", "version"]]) {
    const node = isMap(document.contents) ? document.getIn(keys, true) : undefined;
    if (isScalar(node) && typeof node.value === "number") node.value = node.source;
  }
}

/** The parser gives up on a whole file for an alias that has no anchor before it. */
function dropLoneAliases(document: Document, warn: Warn): void {
  const anchors = new Set<string>();
  visit(document, {
    Node(_, node) {
      if (!isAlias(node)) return void (node.anchor && anchors.add(node.anchor));
      if (anchors.has(node.source)) return undefined;
      warn(
        `The alias "*${node.source}" has no anchor before it.`,
        "Add the anchor, or put the text in quotes.",
        node.range![0],
      );
      return new Scalar(`*${node.source}`);
    },
  });
}

function parseYaml(text: string, warn: Warn) {
  const document = parseDocument(text, { prettyErrors: false, logLevel: "silent", merge: true, uniqueKeys: false });
  for (const { message, pos } of document.errors.slice(0, MOST_ERRORS))
    warn(`The YAML cannot be read whole: ${message}.`, "Check the indentation, and put text in quotes.", pos[0]);
  warnOfRepeats(document, warn);
  keepVersions(document);
  if (/[\s[,]\*\S/.test(text)) dropLoneAliases(document, warn);
  function offsetOf(keys: Keys): number {
    let [node, offset]: [unknown, number] = [document.contents, 0];
    for (const key of keys) {
      if (isAlias(node)) node = node.resolve(document);
      const pair = isMap(node) ? node.items.findLast((each) => String(each.key) === String(key)) : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      offset = ((pair?.key ?? node) as { range?: number[] } | undefined)?.range?.[0] ?? offset;
    }
    return offset;
  }
  // An alias is the same object again, and nothing here copies one without a budget.
  return { value: document.toJS({ maxAliasCount: -1 }) as unknown, offsetOf };
}

export function parseFile(text: string, file: string, report: MakerInput["warn"]): Parsed {
  let locate: ReturnType<typeof locator> | undefined;
  const lineAt = (offset: number) => (locate ??= locator(text))(offset).line;
  const warn: Warn = (fault, repair, offset) => report(fault, repair, { file, line: lineAt(offset) });
  try {
    const isJson = /\.json$/i.test(file) || /^\s*\{\s*"/.test(text);
    const { value, offsetOf } = (isJson ? parseJson : parseYaml)(text, warn);
    return { value, lineOf: (keys) => lineAt(offsetOf(keys)) };
  } catch (error) {
    warn(`The file cannot be read: ${messageOf(error)}.`, "Correct it.", 0);
    return { value: undefined, lineOf: () => 1 };
  }
}
