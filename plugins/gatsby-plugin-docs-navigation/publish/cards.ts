import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { messageOf, type Place, type Problems } from "../base/problems";
import { CARDS_FOLDER, type Card } from "../model/identity/cards";
import { CardDrawing } from "./card-drawing";
import { prune, writeWhole } from "./files";

/** Draws the social cards that the cache lacks. Problems are reported at `place`. */
export class CardPublisher {
  private drawing?: Promise<CardDrawing>;
  private missingLetter?: string;

  constructor(
    private readonly publicFolder: string,
    private readonly cacheFolder: string,
    private readonly place: Place,
    private readonly problems: Problems,
  ) {}

  private async draw(card: Card): Promise<{ bytes: Buffer; isWhole: boolean }> {
    const drawing = await (this.drawing ??= import("sharp").then((module) => new CardDrawing(module.default)));
    const missing = await drawing.missingLetter(card.title + card.frame.name);
    if (missing && !this.missingLetter)
      this.problems.advise(
        this.place,
        `Some social cards lack their words, because no font on this machine has letters such as "${(this.missingLetter = missing)}".`,
        "Install one where the site is built, such as Noto Sans for that script.",
      );
    return { bytes: await drawing.draw(card), isWhole: !missing };
  }

  async publish(card: Card): Promise<void> {
    const [cached, published] = [`${this.cacheFolder}/${posix.basename(card.url)}`, this.publicFolder + card.url];
    mkdirSync(posix.dirname(published), { recursive: true });
    try {
      if (!existsSync(cached)) {
        const { bytes, isWhole } = await this.draw(card);
        // Not kept, so that a build with the font draws it again.
        if (!isWhole) return writeFileSync(published, bytes);
        writeWhole(cached, bytes);
      }
      copyFileSync(cached, published);
    } catch (error) {
      const repair = 'Check that the package "sharp" is installed, and that the logo is a PNG, JPEG, WebP or SVG.';
      this.problems.advise(this.place, `Social cards cannot be drawn: ${messageOf(error).split("\n")[0]}.`, repair);
    }
  }

  /** Publishes all, and removes any other. */
  async publishAll(cards: Iterable<Card>): Promise<void> {
    const byName = new Map([...cards].map((card) => [posix.basename(card.url), card]));
    const queue = byName.values();
    const work = async () => {
      for (const card of queue) await this.publish(card);
    };
    await Promise.all([work(), work()]);
    for (const folder of [this.cacheFolder, this.publicFolder + CARDS_FOLDER])
      prune(folder, (name) => byName.has(name));
  }
}
