import { createScanner, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { LIMITS, tooDeepFault } from "../base/limits";
import { locator, type Place, type Problems } from "../base/problems";

export interface LocatedJson {
  root: Node;
  placeOf(node: Node): Place;
}

/** The offset at which brackets first nest too deep. An entry takes two: its object and its list. */
function excessiveNesting(text: string): number | undefined {
  const scanner = createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === "]" || first === "}") depth = Math.max(0, depth - 1);
    else if ((first === "[" || first === "{") && ++depth > 2 * LIMITS.depth + 2) return scanner.getTokenOffset();
  }
  return undefined;
}

/** Reads JSON that may have comments and trailing commas. */
export function readJson(text: string, file: string, problems: Problems): LocatedJson | undefined {
  const locate = locator(text);
  const deep = excessiveNesting(text);
  if (deep !== undefined)
    return void problems.error({ file, ...locate(deep) }, tooDeepFault("The file"), "Flatten it.");
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (root && !error) return { root, placeOf: (node) => ({ file, line: locate(node.offset).line }) };
  const words = error
    ? printParseErrorCode(error.error)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase()
    : "value expected";
  const repair = "Look for a missing bracket, comma or straight double quote here or just before.";
  return void problems.error({ file, ...locate(error?.offset ?? 0) }, `The JSON cannot be read: ${words}.`, repair);
}
