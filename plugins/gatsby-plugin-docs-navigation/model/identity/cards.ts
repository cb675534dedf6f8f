// Which picture each page gets for previews of links to it.
import { digest } from "../../base/digest";
import { isRightToLeft } from "../../base/languages";
import type { HeadTag } from "../../types";
import { translationIn, type Edition } from "../editions/types";
import type { Page } from "../pages/page";
import { ASSETS_FOLDER } from "../pages/reserved";
import type { Identity } from "./build";

export const CARDS_FOLDER = `/${ASSETS_FOLDER}/cards`;

/** What the cards of an edition share. */
export interface CardFrame {
  accent: string;
  logoFile?: string;
  /** Beside the logo. */
  name: string;
  isRightToLeft: boolean;
}

export interface Card {
  /** Named by all that it shows, so a file of that name is right. */
  url: string;
  title: string;
  frame: CardFrame;
}

interface Look {
  accent: string;
  title: string;
  language: string;
  /** Stands for the code that draws. */
  version: string;
}

const hasPicture = (head: HeadTag[] = []) => head.some(({ attributes }) => attributes?.property === "og:image");

/** For each page without a picture of its own. */
export function planCards(editions: Edition[], { logoFile, layout }: Identity, look: Look): Map<Page, Card> {
  const cards = new Map<Page, Card>();
  for (const { model, words, language } of editions) {
    const siteTitle = translationIn({ words }, look.title) ?? look.title;
    const frame: CardFrame = {
      accent: look.accent,
      logoFile,
      name: logoFile && layout.logoReplacesTitle ? "" : siteTitle,
      isRightToLeft: language ? language.dir === "rtl" : isRightToLeft(look.language),
    };
    const shared = JSON.stringify([
      look.version,
      { ...frame, logoFile: logoFile && model.content.disk.describe(logoFile).hash },
    ]);
    for (const page of model.pages.byKey.values()) {
      if (page.kind === "code" || hasPicture(model.heads.get(page))) continue;
      const hash = digest(shared, page.title).slice(0, 16);
      cards.set(page, { url: `${CARDS_FOLDER}/${hash}.png`, title: page.title, frame });
    }
  }
  return cards;
}

export const tagsOf = (card: Card | undefined): HeadTag[] =>
  card ? [{ tag: "meta", attributes: { property: "og:image", content: card.url } }] : [];
