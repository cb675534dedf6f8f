import { formatPlace, type Problems } from "../../base/problems";
import type { Content } from "../../content/types";
import { keyOf, type Located } from "./locate";
import { urlOf, type PageRules } from "./page";
import { codePageKey, reservedUse } from "./reserved";

/** The one file for each URL, by its key. A made page gives way to any other. */
export function claimUrls(
  located: Located[],
  content: Content,
  rules: PageRules,
  problems: Problems,
): Map<string, Located> {
  const codePages = new Map(content.codePages.map((file) => [codePageKey(file), file]));
  const claimed = new Map<string, Located>();
  for (const page of located) {
    const key = keyOf(page.names);
    const url = urlOf(rules.pathOf(key), rules.trailingSlash);
    const other = claimed.get(key);
    const rival = other ? formatPlace(other.place) : codePages.get(key);
    const use = reservedUse(key);
    if (rival && page.source.isMade) continue;
    if (rival)
      problems.error(
        page.place,
        `This page and ${rival} both have the URL ${url}.`,
        'Rename one, or give one a "path".',
      );
    else if (use)
      problems.error(page.place, `No page can have the URL ${url}, because ${use}.`, 'Rename it, or give it a "path".');
    else claimed.set(key, page);
  }
  return claimed;
}
