import { colorsNamed, oklch } from "culori";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readColour } from "./accent";
import { THEME, withAccent } from "./theme";

const CSS = readFileSync(THEME, "utf8");
const SMALL_THEME =
  ":root {\n  --accent: light-dark(#4338ca, #a5b4fc);\n  --background: light-dark(#fff, #111318);\n}\n";
const accents = (text, css = CSS) => withAccent(css, readColour(text));

// WCAG's formulas, apart from the library that setup uses.
const channels = (hex) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);
const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const luminance = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
const contrast = (...pair) => pair.map((each) => luminance(each) + 0.05).reduce((a, b) => Math.max(a / b, b / a));

function groundsOf(side) {
  const pairs = [...CSS.matchAll(/--(?:background|surface): light-dark\((#\w{6}), (#\w{6})\)/g)];
  return pairs.map((pair) => channels(pair[side + 1]));
}

function expectReadable(text) {
  const { light, dark } = accents(text);
  const given = oklch(readColour(text));
  for (const [side, hex] of [light, dark].entries()) {
    const accent = channels(hex);
    for (const ground of groundsOf(side)) {
      const tint = ground.map((value, at) => value * 0.9 + accent[at] * 0.1);
      expect(Math.min(contrast(accent, ground), contrast(accent, tint)), `${text}: ${hex}`).toBeGreaterThanOrEqual(4.5);
    }
    // Greys have no hue to keep, and rounding to 8 bits turns that of nearly black.
    const made = oklch(hex);
    const turn = Math.abs(((made.h - given.h + 540) % 360) - 180);
    if (given.c > 0.04 && made.c > 0.04 && made.l > 0.25) expect(turn, `${text}: ${hex}`).toBeLessThan(3);
    if (given.c > 0.08 && given.l > 0.2 && given.l < 0.9) expect(made.c, `${text}: ${hex}`).toBeGreaterThan(0.03);
  }
}

// An owner may have written the backgrounds in another way.
const hasHexGrounds = groundsOf(0).length === 2;
const upTo = (max) => fc.integer({ min: 0, max });

test.skipIf(!hasHexGrounds)("any colour gives two accents of its hue that meet AA on the theme's backgrounds", () => {
  const colour = fc.oneof(
    fc.constantFrom(...Object.keys(colorsNamed)),
    upTo(0xffffff).map((value) => `#${value.toString(16).padStart(6, "0")}`),
    fc.tuple(upTo(360), upTo(100), upTo(100)).map(([h, s, l]) => `hsl(${h} ${s}% ${l}% / 0.5)`),
    fc.tuple(upTo(100), upTo(40), upTo(360)).map(([l, c, h]) => `oklch(${l}% ${c / 100} ${h})`),
    fc.tuple(upTo(100), upTo(100), upTo(100)).map((parts) => `color(display-p3 ${parts.join("% ")}%)`),
  );
  const examples = ["yellow", "white", "black", "#808080", "blue", "RGB(300, -5, 0)", "lab(100 125 -125)"];
  fc.assert(fc.property(colour, expectReadable), { seed: 22, numRuns: 300, examples: examples.map((each) => [each]) });
});

test("a colour that can be read stays as it is in that theme, and only the accent's line changes", () => {
  expect(accents("#4338CA", SMALL_THEME).light).toBe("#4338ca");
  const { css, light, dark } = accents("yellow", SMALL_THEME);
  expect(dark).toBe("#ffff00");
  expect(css).toBe(SMALL_THEME.replace("#4338ca, #a5b4fc", `${light}, ${dark}`));
});

test("the owner's backgrounds count, however they are written", () => {
  const css =
    ":root { --paper: rgb(200, 200, 190); --accent: red; --background: light-dark(var(--paper), darkslategray) }";
  const { light, dark } = accents("teal", css);
  expect(contrast(channels(light), channels("#c8c8be"))).toBeGreaterThan(4.5);
  expect(contrast(channels(dark), channels("#2f4f4f"))).toBeGreaterThan(4.5);
});

test.each([
  [":root {\n--accent: red;\n--background: url(a.png) }", /theme.css:3 {2}--background is no plain colour/],
  [":root { --background: white }", /no --accent/],
  [":root {\n--accent: red; --background: white; --surface: #444 }", /theme.css:2 {2}No shade .* light theme/],
  ["\n:root { --accent: red", /theme.css:2 {2}The file cannot be read: Unclosed block/],
])("a theme that allows no accent is refused with its line: %#", (css, message) => {
  expect(() => accents("teal", css)).toThrow(message);
});

test.each(["", "yelow", "#12", "transparent", "currentColor", "rgb(1 2", "color(", "constructor", "red; }"])(
  "%j is no colour",
  (text) => expect(readColour(text)).toBeUndefined(),
);
