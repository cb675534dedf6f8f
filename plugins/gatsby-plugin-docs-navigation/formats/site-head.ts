// The tags that `siteMetadata` puts into every page. They are the owner's code, so unlike a page's they may be scripts.
import { find, hastToReact, html } from "property-information";
import type { Place, Problems } from "../base/problems";
import { isFields } from "../base/values";
import { partsOfTag } from "./head-tags";

export interface SiteTag {
  tag: string;
  /** As React names them. */
  props: Record<string, string | true>;
  html?: string;
}

const EMPTY = ["meta", "link"];
const FILLED = ["script", "style", "noscript"];
/** React writes neither of these from a text. */
const UNWRITABLE = /^(on|style$)/i;

export function readSiteTag(item: unknown, index: number, place: Place, problems: Problems): SiteTag[] {
  const [tag, attributes = {}, content] = partsOfTag(item);
  const isKnown = typeof tag === "string" && [...EMPTY, ...FILLED].includes(tag);
  if (!isKnown || !isFields(attributes) || !["string", "undefined"].includes(typeof content)) {
    problems.advise(
      place,
      `Item ${index + 1} of "head" is left out.`,
      `Write it as { tag: "script", attrs: { src: "/count.js" } }, with one of: ${[...EMPTY, ...FILLED].join(", ")}.`,
    );
    return [];
  }
  const props = Object.entries(attributes).flatMap(([name, value]) => {
    if (value == null || value === false) return [];
    if (UNWRITABLE.test(name) || typeof value === "object" || typeof value === "function") {
      const fault = `The attribute "${name}" of the <${tag}> in "head" is left out.`;
      problems.advise(place, fault, "Give each attribute a text. Put code into a <script>, and styles into a <style>.");
      return [];
    }
    const { space, property, attribute, boolean } = find(html, name);
    const prop = space ? (hastToReact[property] ?? property) : attribute;
    return [[prop, boolean ? true : value === true ? "" : String(value)]];
  });
  // Within the text, the element's own end tag would end it early.
  const inner = FILLED.includes(tag)
    ? (content as string | undefined)?.replace(RegExp(`</(?=${tag})`, "gi"), "<\\/")
    : undefined;
  return [{ tag, props: Object.fromEntries(props), html: inner }];
}
