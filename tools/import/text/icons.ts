import { escapeHtml } from "gatsby-plugin-docs-navigation/tools";
import { readFileSync } from "node:fs";
import type { Conversion } from "./conversion";
import { replaceInProse } from "./edits";
import { emptyTag } from "./write";

interface IconSet {
  icons: Record<string, { body: string; width?: number; height?: number }>;
  aliases?: Record<string, { parent: string }>;
  width?: number;
  height?: number;
  credit: string;
}

const sets = new Map<string, IconSet | undefined>();

function load(name: string): IconSet | undefined {
  const read = (file: string) => JSON.parse(readFileSync(require.resolve(`@iconify-json/${name}/${file}`), "utf8"));
  try {
    const info = read("info.json");
    return { ...read("icons.json"), credit: `${info.name} by ${info.author.name}, ${info.license.spdx}` };
  } catch {
    return undefined; // Not installed, so its icons are listed as left.
  }
}

const turned = (name: string) => name.split("-").reverse().join("-");
/** Font Awesome has a set for each style, and version 6 turned many names around. */
export const awesome = (name: string): string[] => [
  ...["solid", "brands", "regular"].flatMap((style) => [`fa6-${style}:${name}`, `fa6-${style}:${turned(name)}`]),
  `mdi:${name}`,
  `mdi:${turned(name)}`,
];

/** An icon alone on its line would start a block of HTML, in which the lines below are not Markdown. */
export const keepIconsInline = (text: string): string =>
  text.replace(
    /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?<img src="[^"]*\/icons\/[^<>]* align="absmiddle" \/>(?=\n[ \t>]*[^\s>])/gm,
    "$&&#32;",
  );

/** An image of the first icon that exists, each named as `set:icon`. Or else a comment with `source`. */
export function icon(names: string[], source: string, conversion: Conversion, colour = "#7c8594"): string {
  for (const [setName = "", name = ""] of names.map((each) => each.split(":"))) {
    if (!sets.has(setName)) sets.set(setName, load(setName));
    const set = sets.get(setName);
    const found = set?.icons[set.aliases?.[name]?.parent ?? name];
    if (!set || !found?.body) continue;
    const box = `0 0 ${found.width ?? set.width ?? 16} ${found.height ?? set.height ?? 16}`;
    // An image cannot take the colour of the text, so it has one that shows in both themes.
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}" color="${colour}"><desc>${escapeHtml(set.credit)}</desc>${found.body}</svg>\n`;
    const src = conversion.wayTo(conversion.workshop.add(`icons/${setName}-${name}.svg`, svg));
    return conversion.did(
      "icons",
      emptyTag("img", {
        src,
        alt: name.replace(/-\d\d$/, "").replaceAll("-", " "),
        width: "18",
        height: "18",
        align: "absmiddle",
      }),
    );
  }
  return conversion.leave("icon", source);
}

/** Font Awesome's `<i class="fa-…">`. */
export const awesomeTags = (text: string, conversion: Conversion): string =>
  replaceInProse(
    text,
    /<i class="[^"]*\bfa-(?!(?:solid|regular|brands|lg|fw|\dx)\b)([\w-]+)[^"]*"[^>]*>\s*(?::?[\w-]+:?)?<\/i>/g,
    ([source, name]) => icon(awesome(name!), source, conversion),
  );
