// Draws a social card. Pango, inside sharp, sets the text in this machine's fonts, with its script's shapes and breaks.
import type { OverlayOptions, Sharp, default as sharpFunction } from "sharp";
import { escapeHtml } from "../base/html";
import type { Card, CardFrame } from "../model/identity/cards";

/** Raise it with any change to the drawing, so that cached cards are drawn again. */
export const CARD_VERSION = "1";

const [WIDTH, HEIGHT, MARGIN, BAND, LOGO] = [1200, 630, 88, 36, 88];
const COLUMN = WIDTH - 2 * MARGIN;
const TITLE = { top: 216, height: 330, sizes: [84, 68, 56, 44] };
/** Pango draws what no font has as a box with its number, which has four digits or six. */
const UNASSIGNED = ["\u0378", "\u{50000}"];

type Picture = Awaited<ReturnType<typeof pixelsOf>>;

async function pixelsOf(image: Sharp) {
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { input: data, raw: { width: info.width, height: info.height, channels: info.channels } };
}

const shorter = (text: string) =>
  `${Array.from(text)
    .slice(0, Math.floor(Array.from(text).length * 0.8))
    .join("")
    .trimEnd()}…`;

export class CardDrawing {
  private readonly frames = new Map<CardFrame, Promise<OverlayOptions[]>>();
  private readonly sizes = new Map<string, Promise<string>>();

  /** A server may have no font at all. This one, which formulas bring, has the letters of English. */
  private readonly lastFont = require.resolve("katex/dist/fonts/KaTeX_SansSerif-Bold.ttf");

  constructor(private readonly sharp: typeof sharpFunction) {}

  private text(words: string, size: number, colour: string, width?: number): Promise<Picture> {
    const text = `<span foreground="${colour}">${escapeHtml(words)}</span>`;
    return pixelsOf(
      this.sharp({
        text: { text, font: `sans-serif Bold ${size}`, width, fontfile: this.lastFont, wrap: "word-char", rgba: true },
      }),
    );
  }

  /** At the largest size that fits, and cut short only if none does. */
  private async fitted(
    words: string,
    sizes: number[],
    colour: string,
    width: number,
    height: number,
  ): Promise<Picture> {
    for (const size of sizes) {
      const picture = await this.text(words, size, colour, width);
      if (picture.raw.height <= height || words.length < 8) return picture;
    }
    return this.fitted(shorter(words), sizes.slice(-1), colour, width, height);
  }

  private sizeOf(letter: string): Promise<string> {
    if (!this.sizes.has(letter))
      this.sizes.set(
        letter,
        this.text(letter, 96, "#000").then(({ raw }) => `${raw.width} ${raw.height}`, String),
      );
    return this.sizes.get(letter)!;
  }

  /** Those of the text's characters that match and that no font has. */
  private async missing(text: string, pattern: RegExp): Promise<string[]> {
    const boxes = await Promise.all(UNASSIGNED.map((each) => this.sizeOf(each)));
    const found: string[] = [];
    for (const [each] of text.matchAll(pattern)) if (boxes.includes(await this.sizeOf(each))) found.push(each);
    return found;
  }

  missingLetter = async (text: string): Promise<string | undefined> =>
    (await this.missing(text, /[\p{L}\p{N}\p{P}\p{Sm}\p{Sc}]/gu))[0];

  /** Without what cannot be drawn and carries no word, such as an emoji on a server. */
  private async drawable(text: string): Promise<string> {
    const signs = await this.missing(text, /\p{So}/gu);
    const rest = signs.reduce((kept, sign) => kept.replaceAll(sign, ""), text).replace(/\p{Cc}/gu, " ");
    return /[\p{L}\p{N}\p{P}\p{S}]/u.test(rest) && !(await this.missingLetter(rest)) ? rest.trim() : "";
  }

  private place = (picture: Picture, start: number, top: number, frame: CardFrame): OverlayOptions => ({
    ...picture,
    top: Math.round(top),
    left: frame.isRightToLeft ? WIDTH - start - picture.raw.width : start,
  });

  private async drawFrame(frame: CardFrame): Promise<OverlayOptions[]> {
    const band = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${BAND}"><rect width="100%" height="100%" fill="${frame.accent}"/></svg>`;
    const parts: OverlayOptions[] = [
      { ...(await pixelsOf(this.sharp(Buffer.from(band)))), top: HEIGHT - BAND, left: 0 },
    ];
    let start = MARGIN;
    const inRow = (picture: Picture) => {
      parts.push(this.place(picture, start, MARGIN + (LOGO - picture.raw.height) / 2 - 16, frame));
      start += picture.raw.width + 28;
    };
    if (frame.logoFile) inRow(await pixelsOf(this.sharp(frame.logoFile).resize(COLUMN / 2, LOGO, { fit: "inside" })));
    const name = await this.drawable(frame.name);
    if (name) inRow(await this.fitted(name, [46, 34], "#343a48", WIDTH - MARGIN - start, LOGO));
    return parts;
  }

  /** A PNG. A text with a letter that no font has is left out. */
  async draw({ title: whole, frame }: Card): Promise<Buffer> {
    if (!this.frames.has(frame)) this.frames.set(frame, this.drawFrame(frame));
    const parts = [...(await this.frames.get(frame)!)];
    const title = await this.drawable(whole);
    if (title) {
      const picture = await this.fitted(title, TITLE.sizes, "#14171f", COLUMN, TITLE.height);
      parts.push(this.place(picture, MARGIN, TITLE.top + (TITLE.height - picture.raw.height) / 2, frame));
    }
    const ground = this.sharp({ create: { width: WIDTH, height: HEIGHT, channels: 3, background: "#fff" } });
    return ground.composite(parts).removeAlpha().png().toBuffer();
  }
}
