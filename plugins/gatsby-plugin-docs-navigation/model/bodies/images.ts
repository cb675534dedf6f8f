import { posix } from "node:path";
import type { Place } from "../../base/problems";
import type { FileFacts } from "../../content/disk";
import type { Reference } from "../../markdown/types";
import { assetName } from "../links/linker";
import { ASSETS_FOLDER } from "../pages/reserved";

/** A smaller copy of an image, as WebP. */
export interface Variant {
  path: string;
  width: number;
  place: Place;
}

/** The width of the starter's text, and the widths that serve it on phones and on dense screens. */
const COLUMN = 736;
const WIDTHS = [400, 800, 1200, 1600];
/** WebP can be no taller. */
const MOST_HEIGHT = 16_383;

/** The props that reserve an image's room. */
export function sizeProps({ width, height, fixed }: NonNullable<Reference["size"]>, file: FileFacts) {
  if (fixed || !file.width || !file.height) return {};
  const scale = width ? width / file.width : height ? height / file.height : 1;
  return { width: Math.round(file.width * scale), height: Math.round(file.height * scale), loading: "lazy" };
}

/** The copies of a large image by their URLs, and the `sizes` that goes with them. Undefined for any other. */
export function variantsOf(size: NonNullable<Reference["size"]>, path: string, file: FileFacts, place: Place) {
  const { width: full = 0, height = 0, isStill } = file;
  if (!isStill || !size.isResponsive || full <= WIDTHS[1]!) return undefined;
  const widths = [...new Set(WIDTHS.map((width) => Math.min(width, full)))];
  if ((height * widths.at(-1)!) / full > MOST_HEIGHT) return undefined;
  const shown = Math.round(Math.min(COLUMN, size.width ?? (size.height ? (size.height * full) / height : COLUMN)));
  const name = `/${ASSETS_FOLDER}/${assetName(posix.parse(path).name)}-${file.hash}`;
  return {
    variants: new Map(widths.map((width): [string, Variant] => [`${name}-${width}w.webp`, { path, width, place }])),
    sizes: `(min-width: ${shown}px) ${shown}px, 100vw`,
  };
}
