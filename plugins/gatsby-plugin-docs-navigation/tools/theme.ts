import type { Color } from "culori";
import { list, parse, type Declaration } from "postcss";
import { messageOf } from "../base/problems";
import { accentFor, readColour, type Palette } from "./accent";

export const THEME = "src/styles/theme.css";

const LIGHT_DARK = /^light-dark\((?<pair>[^]*)\)$/i;

/** Why a style sheet can take no accent, with its file and line. */
export class ThemeFault extends Error {}

function refuse(line: number | undefined, fault: string): never {
  throw new ThemeFault(`${THEME}:${line ?? 1}  ${fault}`);
}

/** The properties that hold for the whole page, by their names without the dashes. */
function propertiesOf(css: string): Map<string, Declaration> {
  try {
    const rules = parse(css).nodes.flatMap((node) =>
      node.type === "rule" && node.selector === ":root" ? node.nodes : [],
    );
    return new Map(rules.flatMap((node) => (node.type === "decl" ? [[node.prop.slice(2), node]] : [])));
  } catch (error) {
    return refuse(
      (error as { line?: number }).line,
      `The file cannot be read: ${messageOf(error).replace(/^.*: /, "")}.`,
    );
  }
}

/** `side` is 0 for the light theme, and 1 for the dark one. */
function paletteOf(properties: Map<string, Declaration>, side: number): Palette {
  function colourOf(written: string, depth = 0): Color | undefined {
    const value = written.trim();
    const pair = LIGHT_DARK.exec(value)?.groups!.pair;
    const name = /^var\(--([\w-]+)\)$/.exec(value)?.[1];
    const inner = pair ? list.comma(pair)[side] : name && properties.get(name)?.value;
    return inner && depth < properties.size ? colourOf(inner, depth + 1) : readColour(value);
  }
  const colours = Object.fromEntries([...properties].map(([name, { value }]) => [name, colourOf(value)]));
  const { background } = colours;
  const line = properties.get("background")?.source?.start?.line;
  return { ...colours, background: background ?? refuse(line, "--background is no plain colour under :root.") };
}

/** The style sheet with its accent made from a colour, or from one for each theme. */
export function withAccent(css: string, colour: Color, inDark = colour): { css: string; light: string; dark: string } {
  const properties = propertiesOf(css);
  const accent = properties.get("accent") ?? refuse(1, "There is no --accent under :root.");
  const [light, dark] = ["light", "dark"].map(
    (name, side) =>
      accentFor(side === 0 ? colour : inDark, paletteOf(properties, side)) ??
      refuse(accent.source?.start?.line, `No shade of the colour can be read on all the ${name} theme's backgrounds.`),
  );
  accent.value = `light-dark(${light}, ${dark})`;
  return { css: accent.root().toString(), light: light!, dark: dark! };
}
