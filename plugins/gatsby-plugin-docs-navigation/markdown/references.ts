import type { Element, Root } from "hast";
import { SPREAD } from "../base/components";
import { isExternal, isScriptUrl } from "../base/urls";
import { eachElement, isComponent, textOf } from "./elements";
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

const isSiteComponent = (tagName: string, { components }: Context) =>
  isComponent(tagName) && components.includes(tagName);

/** The props of a tag that are resolved as links. */
export const linkPropsOf = (tagName: string, context: Context): string[] =>
  isSiteComponent(tagName, context) ? ["href", "to", "src"] : (PROPS.get(tagName) ?? []);

const LONGEST_NAME = 100;

/** A card names its target by its title. */
function linkText(element: Element): string | undefined {
  const { title } = element.properties;
  const text = isComponent(element.tagName) && typeof title === "string" ? title : textOf(element);
  return (text.length <= LONGEST_NAME && text.replace(/\s+/g, " ").trim()) || undefined;
}

/** Lists the references, and leaves a numbered slot in place of each. */
export function markReferences(tree: Root, context: Context): Reference[] {
  const references: Reference[] = [];
  const inLinks = new Set<Element>();
  eachElement(tree, (element, parent) => {
    const { tagName, properties } = element;
    const { prop: generatedProp, from } = element.data?.generated ?? {};
    if (generatedProp) {
      element.data!.slots = { [generatedProp]: references.length };
      references.push({
        prop: generatedProp,
        target: "",
        line: context.at(element).line,
        embedded: true,
        generated: from,
      });
    }
    if (tagName === "a" || tagName === "Link") eachElement(element, (inner) => inLinks.add(inner));
    const own = isSiteComponent(tagName, context);
    for (const prop of linkPropsOf(tagName, context)) {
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
        const hasSpread = Object.keys(given).some((name) => name.startsWith(SPREAD));
        const isStyled = /(^|[^-\w]|max-|min-)(height|aspect-?ratio)|m(ax|in)Height/i.test(
          JSON.stringify(given.style ?? ""),
        );
        const fixed =
          isStyled ||
          hasSpread ||
          (given.width != null && !width) ||
          (given.height != null && !height) ||
          Boolean(width && height);
        // An author who offers sources has chosen them.
        const isResponsive = !given.srcSet && !(parent.type === "element" && parent.tagName === "picture");
        const size =
          /^(img|Image)$/.test(tagName) && prop === "src"
            ? { width, height, fixed, isResponsive, isInLink: inLinks.has(element), isEager: given.loading === "eager" }
            : undefined;
        ((element.data ??= {}).slots ??= {})[prop] = references.length;
        const embedded = prop !== "href" && prop !== "to";
        const text = embedded ? undefined : linkText(element);
        references.push({ prop, target, line: place.line, embedded, text, size, isProp: own || undefined });
        delete properties[prop];
      }
    }
  });
  return references;
}
