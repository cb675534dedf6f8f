// A browser would choose these by the system's theme, and the reader may have chosen another.
import type { Element, Root } from "hast";
import { classesOf, createElement, eachElement } from "../elements";

const FRAGMENT = /#(?:gh-(dark|light)-mode-only|only-(dark|light))$/;
const SCHEME = /\(\s*prefers-color-scheme\s*:\s*(dark|light)\s*\)/;

/** For a site whose styles know no `only-dark` and `only-light`. Any rule of its own wins. */
const FALLBACK =
  "@media (prefers-color-scheme:light){:where(html:not([data-theme]) .only-dark){display:none}}@media (prefers-color-scheme:dark){:where(html:not([data-theme]) .only-light){display:none}}";

function showOnlyIn(element: Element, theme: string): void {
  element.properties.className = [...classesOf(element), `only-${theme}`];
  // So that the one that is hidden is not fetched.
  eachElement(
    createElement("div", {}, [element]),
    (image) => image.tagName === "img" && (image.properties.loading ??= "lazy"),
  );
}

const themeOf = (node: Element["children"][number]) =>
  node.type === "element" ? SCHEME.exec(String(node.properties.media))?.[1] : undefined;

/** The same picture for one theme: without the other's sources, and with its own made unconditional. */
function pictureFor(picture: Element, theme: string): Element {
  const copy = structuredClone(picture);
  copy.children = copy.children.filter((child) => (themeOf(child) ?? theme) === theme);
  for (const source of copy.children.filter(themeOf) as Element[])
    source.properties.media = String(source.properties.media).replace(SCHEME, "(min-width: 0)");
  showOnlyIn(copy, theme);
  return copy;
}

/** GitHub's `#gh-dark-mode-only`, and `<picture>` with `prefers-color-scheme`. */
export function markThemeImages(tree: Root): void {
  let isUsed = false;
  eachElement(tree, (element) => {
    const prop = element.tagName === "img" ? "src" : element.tagName === "a" ? "href" : undefined;
    const match = prop && FRAGMENT.exec(String(element.properties[prop]));
    if (match) {
      element.properties[prop] = match.input.slice(0, match.index);
      showOnlyIn(element, (match[1] ?? match[2])!);
    } else if (element.tagName === "picture" && element.children.some(themeOf)) {
      Object.assign(element, createElement("span", {}, [pictureFor(element, "light"), pictureFor(element, "dark")]));
    } else return;
    isUsed = true;
  });
  if (isUsed) tree.children.unshift(createElement("style", {}, [{ type: "text", value: FALLBACK }]));
}
