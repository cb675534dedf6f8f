// The option `socialCards`.
import { Problems } from "../base/problems";
import { asText, valueAt } from "../base/values";
import { readAccent } from "../content/accent";
import type { Setup } from "../content/types";
import { CARD_CACHE } from "../folders";
import type { Edition } from "../model/editions/types";
import type { Identity } from "../model/identity/build";
import { planCards, type Card } from "../model/identity/cards";
import type { Page } from "../model/pages/page";
import { CARD_VERSION } from "../publish/card-drawing";
import { CardPublisher } from "../publish/cards";

export async function cardsOf(
  editions: Edition[],
  identity: Identity,
  config: unknown,
  setup: Setup,
  problems: Problems,
): Promise<Map<Page, Card>> {
  const { socialCards, language } = setup.options;
  if (!socialCards) return new Map();
  const accent = await readAccent(socialCards === true ? undefined : socialCards.accent, setup, problems);
  const title = asText(valueAt(config, "siteMetadata.title")) ?? "";
  return planCards(editions, identity, { accent, title, language, version: CARD_VERSION });
}

export const cardPublisher = ({ site, placeOfOption }: Setup, problems: Problems): CardPublisher =>
  new CardPublisher(`${site}/public`, `${site}/${CARD_CACHE}`, placeOfOption(["socialCards"]), problems);
