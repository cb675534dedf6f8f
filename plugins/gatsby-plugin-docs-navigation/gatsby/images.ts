import { Problems } from "../base/problems";
import { IMAGE_CACHE } from "../folders";
import { ImagePublisher } from "../publish/images";
import { cardPublisher } from "./cards";
import type { Session } from "./session";

const publisherOf = ({ publicFolder, setup }: Session) =>
  new ImagePublisher(publicFolder, `${setup.site}/${IMAGE_CACHE}`);

/** For a build. sharp has threads of its own, so this runs beside it. */
export async function resizeAllImages(session: Session): Promise<void> {
  const variants = new Map(session.loaded.models.flatMap(({ bodies }) => [...bodies.variants]));
  const publisher = publisherOf(session);
  const problems = new Problems();
  const count = publisher.missing(variants).length;
  const progress = count > 0 ? session.reporter.createProgress("Resizing images", count) : undefined;
  progress?.start();
  // Without a terminal, Gatsby shows a bar only when it ends.
  let [made, toldAt] = [0, Date.now()];
  await publisher.publishAll(variants, problems, () => {
    progress?.tick();
    if (++made === count || process.stdout.isTTY || Date.now() - toldAt < 10_000) return;
    toldAt = Date.now();
    session.reporter.info(`Resizing images: ${made} of ${count}`);
  });
  progress?.end();
  session.report("images", problems.sorted());
}

export async function drawAllCards(session: Session): Promise<void> {
  const { cards } = session.loaded;
  const problems = new Problems();
  if (cards.size > 0) await cardPublisher(session.setup, problems).publishAll(cards.values());
  session.report("cards", problems.sorted());
}

/** For develop, where a copy or a card is made when a browser asks for it. */
export async function makeImage(url: string, session: Session): Promise<void> {
  const variant = session.loaded.models.map(({ bodies }) => bodies.variants.get(url)).find(Boolean);
  const problems = new Problems();
  if (variant) await publisherOf(session).publish(url, variant, problems);
  const card = [...session.loaded.cards.values()].find((each) => each.url === url);
  if (card) await cardPublisher(session.setup, problems).publish(card);
  session.report(url, problems.all);
}
