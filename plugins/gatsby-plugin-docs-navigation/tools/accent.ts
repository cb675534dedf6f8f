// From any colour, an accent for each theme that readers can read as text.
import { clampChroma, formatHex, interpolate, oklch, parse, rgb, wcagContrast, type Color } from "culori";

/** WCAG's level AA for text of any size. */
const LEAST_CONTRAST = 4.5;
const STEP = 0.004;

/** The colours of one theme, by the names of their properties. */
export type Palette = { background: Color } & Record<string, Color | undefined>;

/** Undefined for what is no colour by itself. How transparent it is does not count. */
export function readColour(text: string): Color | undefined {
  let colour: Color | undefined;
  try {
    colour = parse(text.trim().toLowerCase());
  } catch {
    // culori throws at some unfinished functions.
  }
  return colour && colour.alpha !== 0 ? { ...colour, alpha: undefined } : undefined;
}

/** White, black and what lies between have no hue to know a site by. */
export const isGrey = (colour: Color): boolean => (oklch(colour).c ?? 0) < 0.03;

const over = (ground: Color, wash: Color, share: number) => interpolate([ground, wash], "rgb")(share);

const CALLOUTS = ["blue", "green", "purple", "amber", "red"];

/** All that src/styles/ puts behind accented text: pages, panels and callouts, each bare, tinted, or under inline code. */
function backgroundsOf(palette: Palette, accent: Color): Color[] {
  const { background, surface = background, muted = background } = palette;
  const callouts = CALLOUTS.map((name) => over(background, palette[name] ?? background, 0.08));
  return [background, surface, ...callouts].flatMap((ground) => [
    ground,
    over(ground, accent, 0.11),
    over(ground, muted, 0.12),
  ]);
}

/**
 * The colour itself if it can be read, or else the nearest in lightness that can. Its hue in OKLCH stays, and it loses
 * chroma only where sRGB has no room. Undefined when the theme's backgrounds allow none.
 */
export function accentFor(colour: Color, palette: Palette): string | undefined {
  const { l = 0, c = 0, h } = oklch(colour);
  const start = Math.min(Math.max(l, 0), 1);
  const direction = wcagContrast(palette.background, "black") > wcagContrast(palette.background, "white") ? -1 : 1;
  for (let lightness = start; lightness >= 0 && lightness <= 1; lightness += direction * STEP) {
    const hex = formatHex(clampChroma({ mode: "oklch", l: lightness, c, h }, "oklch"));
    const accent = rgb(hex)!;
    if (backgroundsOf(palette, accent).every((ground) => wcagContrast(accent, ground) >= LEAST_CONTRAST)) return hex;
  }
  return undefined;
}
