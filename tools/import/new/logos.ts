// A logo that stood on a coloured bar is often white, and would be lost on this site's header.
import { escapeHtml } from "gatsby-plugin-docs-navigation/tools";
import { readFileSync } from "node:fs";
import sharp from "sharp";

/** Enough for a header on a dense screen. */
const HEIGHT = 96;
const MARGIN = 12;
const MOST_LOST = 0.35;

/** The share of the outline that is nearly white, and the share that is nearly black. */
function extremesOf(pixels: Buffer, width: number): [number, number] {
  const isClear = (at: number) => (pixels[at + 3] ?? 0) < 128;
  const outline: number[] = [];
  for (let at = 0; at < pixels.length; at += 4)
    if (!isClear(at) && [-4, 4, -4 * width, 4 * width].some((step) => isClear(at + step))) outline.push(at);
  const share = (isSo: (channel: number) => boolean) =>
    outline.filter((at) => pixels.subarray(at, at + 3).every(isSo)).length / outline.length;
  return [share((channel) => channel > 220), share((channel) => channel < 60)];
}

/** The theme in which a logo cannot be seen, and the logo on its old ground as SVG. Undefined if it shows in both. */
export async function onGround(file: string, ground: string): Promise<{ isLight: boolean; svg: string } | undefined> {
  try {
    const image = sharp(readFileSync(file), { density: 300 }).resize({
      height: HEIGHT,
      width: 10 * HEIGHT,
      fit: "inside",
    });
    // One without a clear part brings its own ground.
    if ((await image.clone().stats()).isOpaque) return undefined;
    const { data, info } = await image.clone().ensureAlpha().raw().toBuffer({ resolveWithObject: true });
    const [white, black] = extremesOf(data, info.width);
    if (!(Math.max(white, black) > MOST_LOST)) return undefined;
    const size = (margin: number) => `width="${info.width + 2 * margin}" height="${info.height + 2 * margin}"`;
    const png = (await image.png().toBuffer()).toString("base64");
    const parts = [
      `<svg xmlns="http://www.w3.org/2000/svg" ${size(MARGIN)} viewBox="0 0 ${info.width + 2 * MARGIN} ${info.height + 2 * MARGIN}">`,
      `<rect ${size(MARGIN)} rx="${2 * MARGIN}" fill="${escapeHtml(ground)}"/>`,
      `<image x="${MARGIN}" y="${MARGIN}" ${size(0)} href="data:image/png;base64,${png}"/>`,
    ];
    return { isLight: white > black, svg: `${parts.join("")}</svg>\n` };
  } catch {
    return undefined; // A format that only browsers read, such as .ico.
  }
}
