import { posix } from "node:path";
import { didYouMean } from "../../base/nearest";
import { PAGE_EXTENSION } from "../../base/paths";
import type { Problems } from "../../base/problems";
import { decodeText } from "../../base/urls";
import type { Page } from "../pages/page";
import type { AnyResolver } from "./resolve";
import type { Request, Target } from "./types";

/** Says why a link leads nowhere, and what its author may have meant. */
export function reportMissing(
  path: string,
  found: Target | undefined,
  { target, from, place, kind }: Request,
  { index, content }: AnyResolver,
  problems: Problems,
): void {
  const subject = `The ${kind} "${decodeText(target)}"`;
  if (found?.type === "draft") {
    // A list may name a draft ahead of time. A link in a published page would be dead.
    if (kind !== "entry")
      problems.warn(place, `${subject} leads to a draft, ${found.file}.`, "Publish the draft, or remove the link.");
    return;
  }
  if (found?.type === "private") {
    const { kind: reason, fault, repair } = found.objection;
    const start = `${subject} names ${posix.relative(content.site, found.path)}, which is not published`;
    // Only the first kind was ever refused, so the others must not fail a strict build.
    if (reason === "unlisted") return problems.warn(place, `${start}.`, repair);
    return problems.advise(place, `${start}: ${fault}.`, repair);
  }
  const name = posix.basename(path);
  if (kind === "file" || (kind === "link" && /\.(?!mdx?$|markdown$|html?$)[a-z]\w{1,4}$/i.test(name))) {
    const match = problems.nearest(name, content.disk.list(posix.dirname(posix.join(from.disk, path))));
    const repair = didYouMean(
      match && path.slice(0, -name.length) + match,
      "Put the file beside the page or in static/.",
    );
    return problems.warn(place, `${subject} matches no file.`, repair);
  }
  const spell = (page: Page) => {
    if (path.startsWith("/") || !page.source) return page.url;
    const relative = posix.relative(from.disk, page.source.path).replace(/^(?!\.\.\/)/, "./");
    return PAGE_EXTENSION.test(path) ? relative : relative.replace(PAGE_EXTENSION, "");
  };
  const namesakes = path.includes("/") ? [] : index.named(path);
  if (namesakes.length > 1) {
    return problems.warn(
      place,
      `${subject} matches several pages.`,
      `Write one of: ${namesakes.slice(0, 5).map(spell).join(", ")}.`,
    );
  }
  const match = index.closest(
    posix.join("/", path.startsWith("/") ? "" : from.folder, path),
    kind === "entry",
    problems,
  );
  const otherwise = path.startsWith("/")
    ? 'Correct it, or list it in "otherUrls" if something else serves it.'
    : "Correct it, or add the page.";
  problems.warn(place, `${subject} matches no page.`, didYouMean(match && spell(match), otherwise));
}
