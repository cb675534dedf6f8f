// What Mermaid's SVG needs to stand in a page.
import { navigate, withAssetPrefix, withPrefix } from "gatsby";
import { isPage, isPlainClick, startsAtRoot } from "../link";

/** A diagram shrinks to this share of its size, at which text of 16 px can still be read. A wider one scrolls. */
const LEAST_SCALE = 0.75;

const ID_IN_URL = /(?<=url\(["']?#)[^"')]+/g;
const ID_IN_SELECTOR = /(?<=#)[\w-]+(?=[^{};]*\{)/g;

let copies = 0;

/** A reference finds the first element with its id, and one in a hidden tab draws nothing. */
export function giveOwnIds(picture: SVGSVGElement): void {
  const all = [picture, ...picture.querySelectorAll("*")];
  const start = `docs-diagram-copy${copies++}`;
  // Mermaid's styles look at how an id ends.
  const ids = new Map(all.flatMap(({ id }) => (id ? [[id, `${start}-${id}`]] : [])));
  const rename = (id: string) => ids.get(id) ?? id;
  for (const element of all) {
    for (const attribute of element.attributes) {
      const { localName: name, value } = attribute;
      if (name === "id") attribute.value = rename(value);
      else if (name === "aria-labelledby" || name === "aria-describedby")
        attribute.value = value.replace(/\S+/g, rename);
      else if (name === "href" && element.localName !== "a") attribute.value = value.replace(/(?<=^#).+/, rename);
      else if (value.includes("url(")) attribute.value = value.replace(ID_IN_URL, rename);
    }
    if (element.localName === "style")
      element.textContent = element.textContent.replace(ID_IN_SELECTOR, rename).replace(ID_IN_URL, rename);
  }
}

/** Paper cannot scroll, so there it shrinks to fit. */
export function keepReadable(picture: SVGSVGElement): void {
  const width = Math.round((picture.viewBox.baseVal?.width ?? 0) * LEAST_SCALE);
  const style = document.createElementNS(picture.namespaceURI, "style");
  style.textContent = `@media screen{#${CSS.escape(picture.id)}{min-width:${width}px}}`;
  picture.append(style);
}

/** Makes a path lead where it would in Markdown. `inEdition` gives the URL of a page in the reader's edition. */
export function connectLinks(picture: SVGSVGElement, inEdition: (href: string) => Promise<string>): void {
  for (const element of picture.querySelectorAll<HTMLElement | SVGElement>("a, img, image")) {
    const attribute = [...element.attributes].find(({ localName }) => localName === "href" || localName === "src");
    const written = attribute?.value ?? "";
    if (!attribute || !startsAtRoot(written)) continue;
    const isLink = element.localName === "a";
    attribute.value = isLink ? withPrefix(written) : withAssetPrefix(written);
    if (!isLink || !isPage(written)) continue;
    const url = inEdition(written);
    void url.then((href) => (attribute.value = withPrefix(href)));
    element.onclick = (event) => {
      if (!isPlainClick(event) || (element.getAttribute("target") ?? "_self") !== "_self") return;
      event.preventDefault();
      void url.then((href) => navigate(href));
    };
  }
}
