import { posix } from "node:path";
import { formatPlace, type Place, type Problems } from "../../base/problems";
import { decodePath, decodeText, isExternal } from "../../base/urls";
import type { Content } from "../../content/types";
import type { Page, Pages } from "./page";
import { codePageKey, reservedUse } from "./reserved";

export interface Redirect {
  /** The old path as the author spelt it, without its outer slashes, and with its edition's prefix. */
  from: string;
  to: Page;
  place: Place;
}

/** The file in `public` that answers the old URL. */
export const redirectFile = ({ from }: Redirect): string => (/\.html?$/i.test(from) ? from : `${from}/index.html`);

/** Collects `redirect_from` and `aliases`, by old key in lower case. */
export function findRedirects(pages: Pages, content: Content, problems: Problems): Map<string, Redirect> {
  const redirects = new Map<string, Redirect>();
  for (const page of pages.byKey.values()) {
    for (const { path, line } of page.source?.document.settings.redirects ?? []) {
      const place = { file: page.source!.file, line };
      if (decodeText(path).includes("\\")) {
        const fault = `No redirect is made from "${path}", because a backslash means a folder only on Windows.`;
        problems.advise(place, fault, 'Write "/" in its place.');
        continue;
      }
      const written = decodePath(path);
      if (
        isExternal(path) ||
        /[?#*:"<>|\p{Cc}]/u.test(written) ||
        written.length > 1000 ||
        written.split("/").some((name) => Buffer.byteLength(name) > 255)
      ) {
        problems.warn(
          place,
          `No redirect is made from "${path}", because a file cannot have that name.`,
          'Write a path such as "/old/".',
        );
        continue;
      }
      const absolute = posix.resolve("/", written.startsWith("/") ? "" : page.folder.join("/"), written);
      const from = absolute.replace(/\/index\.html$/i, "").slice(1);
      const key = from.toLowerCase();
      const rival = pages.byKey.get(key);
      const earlier = redirects.get(key);
      const clash =
        (rival &&
          rival !== page &&
          (!rival.source
            ? `the folder page ${rival.url}`
            : `the page ${rival.source.isMade ? rival.url : rival.source.file}`)) ||
        content.codePages.find((file) => codePageKey(file) === key) ||
        (earlier && earlier.to !== page && `the redirect at ${formatPlace(earlier.place)}`);
      const use = reservedUse(key);
      if (clash)
        problems.error(place, `The redirect from "${path}" clashes with ${clash}.`, "Remove one, or move the page.");
      else if (use) problems.error(place, `No redirect can start at "${path}", because ${use}.`, "Remove it.");
      else if (from === page.key) problems.warn(place, `"${path}" is this page's own URL.`, "Remove the redirect.");
      else redirects.set(key, { from: pages.pathOf(from), to: page, place });
    }
  }
  return redirects;
}
