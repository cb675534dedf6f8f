// Our variables, conditions and includes. Until a page is written a mark stands for each, so that no step takes its
// braces for the old syntax, or its comment for HTML.
const MARK = /\ufde0([\da-f]+)\ufde1/g;

export interface Held {
  source: string;
  /** What a variable showed on the old site. */
  value?: string;
}

export const hold = (held: Held): string => `\ufde0${Buffer.from(JSON.stringify(held)).toString("hex")}\ufde1`;

function read(hex: string): Held | undefined {
  try {
    const held = JSON.parse(Buffer.from(hex, "hex").toString());
    return typeof held.source === "string" ? held : undefined;
  } catch {
    return undefined; // The old text had these characters itself.
  }
}

/** Replaces each mark for which `replace` gives a text. */
export const replaceHeld = (text: string, replace: (held: Held, at: number) => string | undefined): string =>
  text.replace(MARK, (mark, hex: string, at: number) => {
    const held = read(hex);
    return (held && replace(held, at)) ?? mark;
  });

export const release = (text: string): string => replaceHeld(text, ({ source }) => source);

/** As readers saw it. */
export const filled = (text: string): string => replaceHeld(text, ({ value }) => value ?? "");
