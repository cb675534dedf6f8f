import { imageMeta } from "image-meta";

export interface ImageFacts {
  width?: number;
  height?: number;
  /** Whether it is a single picture of pixels, which can be made smaller. */
  isStill?: boolean;
  isDamaged?: boolean;
}

/** Whether a file of each type has its end, and whether it moves. */
const TYPES: Record<string, (bytes: Buffer) => { isWhole: boolean; moves: boolean }> = {
  png: (bytes) => ({
    isWhole: bytes.lastIndexOf("IEND") > 0,
    moves: bytes.subarray(0, bytes.indexOf("IDAT")).includes("acTL"),
  }),
  jpg: (bytes) => ({
    isWhole: bytes.lastIndexOf(Buffer.from([0xff, 0xd9])) > bytes.indexOf(Buffer.from([0xff, 0xda])),
    moves: false,
  }),
  webp: (bytes) => ({
    isWhole: bytes.readUInt32LE(4) + 8 <= bytes.length + 1,
    moves: bytes.subarray(0, 4096).includes("ANIM"),
  }),
  avif: (bytes) => ({ isWhole: true, moves: bytes.subarray(0, 64).includes("avis") }),
};

export function describeImage(bytes: Buffer, path: string): ImageFacts {
  try {
    const { type = "", width, height, orientation = 1 } = imageMeta(bytes);
    const { isWhole = true, moves = true } = TYPES[type]?.(bytes) ?? {};
    return {
      ...(orientation > 4 ? { width: height, height: width } : { width, height }),
      isStill: isWhole && !moves,
      isDamaged: !isWhole,
    };
  } catch {
    // An SVG needs no size, and a browser knows more kinds of the other formats than this does.
    return { isDamaged: /\.(png|jpe?g|gif|webp)$/i.test(path) };
  }
}
