// Finishes the body of a file that has JavaScript: known values and partials become part of it, and the rest names a
// function of the file's module.
import { EXPRESSION, OWN, PARTIAL, SPREAD, WRITTEN, type PartialData } from "../../base/components";
import type { Problems } from "../../base/problems";
import { isFields } from "../../base/values";
import type { PageSource } from "../../content/types";
import { fillSlots } from "../../markdown/body";
import type { BodyElement, BodyNode } from "../../types";
import { MOST_USES, type Use } from "../pages/uses";
import type { FileCode } from "./file-code";
import { withFreeIds } from "./ids";
import type { Slots } from "./slots";

export interface Sources {
  /** Undefined for a file that is broken. */
  codeOf(source: PageSource): FileCode | undefined;
  slotsOf(source: PageSource): Slots;
}

/** Where a node stands. Nothing can see a partial at the top of a page, and the site's tabs look for their items. */
type Place = "top" | "tabs" | "inside";

const isTabItem = (node: BodyNode) =>
  typeof node !== "string" && (node[0] === "TabItem" || (node[1]?.[PARTIAL] as PartialData | undefined)?.isSpliced);

/** With one of these a partial is itself an item of tabs, or has other components than they. */
const keepsItself = (name: string) => /^(label|value|components)$/.test(name) || name.startsWith(SPREAD);

function convertFile(
  use: Use,
  top: Place,
  mayBeGiven: boolean,
  sources: Sources,
  problems: Problems,
  json = use.source.document.body,
): BodyNode[] {
  const { source, ids, inner } = use;
  const { script, uses } = source.document;
  const code = script && sources.codeOf(source);
  if (script && !code) return [];
  if (!mayBeGiven) problems.add(script?.missing ?? []);

  function resolve(given: unknown): { value: unknown } | { [EXPRESSION]: string } {
    if (!isFields(given) || !(EXPRESSION in given)) return { value: given };
    const found = code!.expressions[Number(given[EXPRESSION])]!;
    return "key" in found ? { [EXPRESSION]: found.key } : found;
  }

  function convertProps(props: BodyElement[1]): BodyElement[1] {
    const entries = Object.entries(props ?? {}).flatMap(([name, given]) => {
      // The top of a page has no other components than the site's.
      if (name === PARTIAL || (name === WRITTEN && top === "top")) return [];
      const resolved = resolve(given);
      return [[name, "value" in resolved ? resolved.value : resolved]];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : null;
  }

  function convertPartial(number: number, props: BodyElement[1], children: BodyNode[], place: Place): BodyNode[] {
    const [{ line, mayProvide }, partial] = [uses![number]!, inner[number]];
    if (!partial) {
      const fault = `Its page would hold more than ${MOST_USES} partials.`;
      problems.error({ file: source.file, line }, fault, "Use fewer, or split the page.");
      return [];
    }
    const key = code!.partKeys.get(partial.source);
    const isInlined = place === "top" && !key && !props && children.length === 0;
    const maySplice =
      place === "tabs" && !partial.source.document.script?.hasLayout && !Object.keys(props ?? {}).some(keepsItself);
    const within = isInlined ? "top" : maySplice ? "tabs" : "inside";
    const body = convertFile(partial, within, mayBeGiven || mayProvide, sources, problems);
    if (isInlined) return body;
    const data: PartialData = { body, code: key, isSpliced: (maySplice && body.some(isTabItem)) || undefined };
    return [[PARTIAL, { ...props, [PARTIAL]: data }, ...children]];
  }

  function convert(node: BodyNode, place: Place): BodyNode[] {
    if (typeof node === "string") return [node];
    const [tag, given, ...written] = node;
    if (tag === EXPRESSION) {
      const resolved = EXPRESSION in given! ? resolve(given) : given!;
      return ["value" in resolved && typeof resolved.value === "string" ? resolved.value : [tag, resolved]];
    }
    const props = convertProps(given);
    const children = written.flatMap((child) => convert(child, tag === "Tabs" ? "tabs" : "inside"));
    if (!tag.startsWith(OWN)) return [[tag, props, ...children]];
    const found = code!.expressions[Number(tag.slice(OWN.length))];
    if (!found) return convertPartial(Number(given![PARTIAL]), props, children, place);
    // A value is no component, but for the name of an HTML element.
    return [["key" in found ? OWN + found.key : String(found.value), props, ...children]];
  }

  const body: BodyNode[] = withFreeIds(JSON.parse(fillSlots(json, sources.slotsOf(source))), ids);
  return script || top === "top" ? body.flatMap((node) => convert(node, top)) : body;
}

/** With `part`, only that part of its document's body. */
export const pageBody = (page: Use, sources: Sources, problems: Problems, part?: string): BodyNode[] =>
  convertFile(page, "top", false, sources, problems, part);

/** For a partial that code uses, and may give anything. */
export const componentBody = (partial: Use, sources: Sources, problems: Problems): BodyNode[] =>
  convertFile(partial, "inside", true, sources, problems);
