import type { Element, Root } from "hast";
import { isExternal, isScriptUrl } from "../base/urls";
import { eachElement, isComponent } from "./elements";
import type { Context, Reference } from "./types";

const PROPS = new Map([
  ["a", ["href"]],
  ["area", ["href"]],
  ["img", ["src", "srcSet"]],
  ["source", ["src", "srcSet"]],
  ["video", ["src", "poster"]],
  ["audio", ["src"]],
  ["track", ["src"]],
  ["iframe", ["src"]],
  ["embed", ["src"]],
  ["object", ["data"]],
]);

/** Lists the references, and leaves a numbered slot in place of each. */
export function markReferences(tree: Root, context: Context): Reference[] {
  const references: Reference[] = [];
  const inLinks = new Set<Element>();
  eachElement(tree, (element, parent) => {
    const { tagName, properties } = element;
    const { prop: generatedProp, from } = element.data?.generated ?? {};
    if (generatedProp) {
      element.data!.slots = [references.length];
      references.push({
        prop: generatedProp,
        target: "",
        line: context.at(element).line,
        embedded: true,
        generated: from,
      });
    }
    if (tagName === "a" || tagName === "Link") eachElement(element, (inner) => inLinks.add(inner));
    const own = isComponent(tagName) && context.components.includes(tagName);
    for (const prop of own ? ["href", "to", "src"] : (PROPS.get(tagName) ?? [])) {
      const value = properties[prop];
      const target = (Array.isArray(value) ? value.join(", ") : typeof value === "string" ? value : "").trim();
      const place = context.at(element.position ? element : parent);
      if (isScriptUrl(target)) {
        context.problems.warn(
          place,
          `The link "${target}" is a script, and is left out.`,
          "Link to a page or a web address.",
        );
        delete properties[prop];
      } else if (target && target !== "#" && !isExternal(target)) {
        const given = { ...properties, ...element.data?.props };
        const [width, height] = [Number(given.width) || undefined, Number(given.height) || undefined];
        const isStyled = /(^|[^-\w]|max-|min-)(height|aspect-?ratio)|m(ax|in)Height/i.test(
          JSON.stringify(given.style ?? ""),
        );
        const fixed =
          isStyled || (given.width != null && !width) || (given.height != null && !height) || Boolean(width && height);
        // An author who offers sources has chosen them.
        const isResponsive = !given.srcSet && !(parent.type === "element" && parent.tagName === "picture");
        const size =
          /^(img|Image)$/.test(tagName) && prop === "src"
            ? { width, height, fixed, isResponsive, isInLink: inLinks.has(element), isEager: given.loading === "eager" }
            : undefined;
        ((element.data ??= {}).slots ??= []).push(references.length);
        const embedded = prop !== "href" && prop !== "to";
        references.push({ prop, target, line: place.line, embedded, size, isProp: own || undefined });
        delete properties[prop];
      }
    }
  });
  return references;
}
