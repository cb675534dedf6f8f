import { posix } from "node:path";
import { didYouMean } from "../../base/nearest";
import { isInside } from "../../base/paths";
import type { Problems } from "../../base/problems";
import { decodeText } from "../../base/urls";
import type { PageSource } from "../../content/types";
import type { Heading } from "../../types";
import { headingsOf } from "../pages/outline";
import type { Page } from "../pages/page";
import { allUses } from "../pages/uses";
import type { Request } from "./types";

const fold = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** The ids of a page, and the other spellings by which generators call them. */
function anchorsOf(source: PageSource) {
  const ids = new Set(allUses(source).flatMap((use) => [...use.document.ids, ...use.ids.values()]));
  const spellings = new Map([source, ...source.partials].flatMap((file) => file.document.formerIds ?? []));
  const offer = (spelling: string, id: string) => spelling && !spellings.has(spelling) && spellings.set(spelling, id);
  for (const id of ids) offer(id.toLowerCase(), id);
  for (const id of ids) offer(fold(id), id);
  // Some generators start a heading's id with those of the headings above it.
  const above: Heading[] = [];
  for (const heading of headingsOf(source)) {
    while (above.length > 0 && above.at(-1)!.depth >= heading.depth) above.pop();
    above.push(heading);
    offer(fold(above.map(({ text }) => text).join("")), heading.id);
  }
  return {
    ids,
    find: (anchor: string) =>
      ids.has(anchor)
        ? anchor
        : (spellings.get(anchor) ?? spellings.get(anchor.toLowerCase()) ?? spellings.get(fold(anchor))),
  };
}

function below(page: Page, key: string): Page | undefined {
  const next = page.children.find((child) => isInside(key, child.key));
  return next && next.key !== key ? below(next, key) : next;
}

/** The page that was made for this one with the anchor as its id. The page's own anchors go first. */
export function madePageAt(page: Page | undefined, anchor: string | undefined): Page | undefined {
  const { product, document } = page?.source ?? {};
  const id = product && anchor && decodeText(anchor);
  const path = id && !document!.ids.includes(id) ? product.paths.get(id) : undefined;
  return path === undefined ? undefined : below(page!, posix.join(page!.key, path));
}

/** Matches the anchors of links with the ids of pages. */
export class Anchors {
  private readonly byPage = new Map<Page, ReturnType<typeof anchorsOf>>();

  /** What follows the path in the link's URL: nothing, or `#` and an id. */
  resolve(written: string | undefined, page: Page | undefined, { target, place }: Request, problems: Problems): string {
    if (!written) return "";
    const anchor = decodeText(written);
    if (!page || page.kind === "code" || anchor.startsWith(":~:")) return `#${written}`;
    let anchors = this.byPage.get(page);
    if (!anchors && page.source) this.byPage.set(page, (anchors = anchorsOf(page.source)));
    // The id of a footnote is percent-encoded itself.
    if (anchors?.ids.has(written) && !anchors.ids.has(anchor)) return `#${written}`;
    const id = anchors?.find(anchor);
    if (id !== undefined) return `#${id.replaceAll("%", "%25")}`;
    if (anchor.toLowerCase() !== "top") {
      const ids = [...(anchors?.ids ?? []), ...(page.source?.product?.paths.keys() ?? [])];
      const match =
        problems.nearest(anchor, ids) ??
        [...problems.affordable(ids)].find((each) => each.startsWith(`${anchor.toLowerCase()}-`));
      const repair = page.source?.original?.document.ids.includes(anchor)
        ? `The original has it, so write {#${anchor}} after the translated heading.`
        : didYouMean(match && `#${match}`, "Add the heading, or remove the anchor.");
      problems.warn(
        place,
        `The anchor of "${decodeText(target)}" matches no heading in ${page.source?.file ?? page.url}.`,
        repair,
      );
    }
    return `#${written}`;
  }
}
