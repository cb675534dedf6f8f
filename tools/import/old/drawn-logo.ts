// A logo that stood in the page as SVG becomes a file.
import type { Element } from "hast";
import { toHtml } from "hast-util-to-html";
import type { OldIdentity } from "./types";

/** A file cannot take the colour of the text, so each theme gets one. */
const INK = { light: "#111111", dark: "#eeeeee" };

const withoutCode = (node: Element): Element => ({
  ...node,
  properties: Object.fromEntries(
    Object.entries(node.properties).filter(
      ([name, value]) => !/^on/i.test(name) && !/javascript:/i.test(String(value)),
    ),
  ),
  children: node.children.flatMap((child): Element["children"] =>
    child.type !== "element" ? [child] : /^(script|foreignObject)$/i.test(child.tagName) ? [] : [withoutCode(child)],
  ),
});

/** About the height of a logo in the header, in pixels. */
const HEIGHT = 28;

/** A lower one gets a margin, or the header would enlarge it. */
function framed({ height, viewBox }: Element["properties"]): Element["properties"] {
  const box = String(viewBox)
    .split(/[\s,]+/)
    .map(Number) as [number, number, number, number];
  const scale = HEIGHT / Number(height);
  if (!(scale > 1 && scale < 5) || box.length !== 4 || box.some(Number.isNaN)) return {};
  const [left, top, wide, high] = box;
  const numbers = [left, top - (high * (scale - 1)) / 2, wide, high * scale].map((each) => Number(each.toFixed(2)));
  return { height: HEIGHT, viewBox: numbers.join(" ") };
}

export function drawnLogo(svg: Element): Pick<OldIdentity, "logo" | "logoDark"> {
  const { properties, ...rest } = withoutCode(svg);
  const own = { xmlns: "http://www.w3.org/2000/svg", fill: "currentColor", ...properties, ...framed(properties) };
  const textOf = (color?: string) => `${toHtml({ ...rest, properties: { color, ...own } }, { space: "svg" })}\n`;
  return /currentColor/i.test(textOf()) ? { logo: textOf(INK.light), logoDark: textOf(INK.dark) } : { logo: textOf() };
}
