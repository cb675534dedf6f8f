// What is lost, as problems: one for each file, however many editions and aliases show it.
import { absolutePath, relativePath } from "../../base/paths";
import type { Place, Problems } from "../../base/problems";
import type { Configuration } from "../check";
import { groupBy } from "./groups";
import type { Losses, LostUrl } from "./losses";
import type { Past } from "./past";
import { fileOf } from "./served";

const ELSEWHERE = 'list it in "otherUrls" if the host redirects it';

function repairOf({ kind, successor, redirect, holder, url }: LostUrl, site: string, canFix: boolean): string {
  if (kind === "file" || kind === "feed") return `Put a file of that name into static/, or ${ELSEWHERE}.`;
  if (successor && !redirect) return `Keep its language or version in editions.ts, or ${ELSEWHERE}.`;
  if (!successor || !holder)
    return `Add ${redirect ?? url} to "redirect_from" of the page that readers should get, or ${ELSEWHERE}.`;
  return `Add ${redirect} to "redirect_from" in ${relativePath(site, holder)}${successor.isClear && canFix ? ", or run the check with --fix" : ""}.`;
}

const withoutSlashes = (prefix: string) => prefix.replace(/^\/|\/$/g, "");

export function reportLosses(
  { urls, anchors }: Losses,
  past: Past,
  today: Configuration,
  canFix: boolean,
  problems: Problems,
): void {
  const { site, placeOfOption } = today.setup;
  const { ref, configuration } = past;
  /** Today's file, or else the one that has gone. */
  function placeOf(file: string | undefined, old?: string): Place {
    const gone = old && relativePath(site, past.pathToday(absolutePath(configuration.setup.site, old)));
    return (file ?? gone) ? { file: (file ?? gone)!, line: 1 } : placeOfOption([]);
  }
  const areLost = ([first, ...others]: string[]) =>
    `${first} was served at "${ref}", and is lost.${others.length > 0 ? ` So ${others.length > 1 ? "are" : "is"} ${others.join(", ")}.` : ""}`;

  const identityOf = ({ path, page }: LostUrl) =>
    `${past.site.prefixes.read(path).key} ${(page?.source?.original ?? page?.source)?.file}`;
  for (const group of groupBy(urls, identityOf).values()) {
    const [{ kind, successor, file }] = group;
    const isRedirect = kind === "redirect" || kind === "alias";
    const fault = [
      `The ${isRedirect ? "redirect from" : "URL"} ${areLost(group.map(({ url }) => url))}`,
      ...(successor
        ? [
            `${isRedirect ? "Its page" : "It"} ${successor.isClear ? "is now" : "most likely became"} ${successor.page.url}.`,
          ]
        : []),
    ].join(" ");
    const place = placeOf(successor && fileOf(successor.page)?.file, file);
    // A picture or a download cannot be redirected.
    problems[kind === "file" ? "advise" : "error"](place, fault, repairOf(group[0], site, canFix));
  }

  for (const group of groupBy(anchors, ({ id, page }) => `${id} ${page.source?.file ?? page.url}`).values()) {
    const [{ id, old, page, successor }] = group;
    problems.advise(
      placeOf(page.source?.file, old.source?.file),
      `The anchor ${areLost(group.map((each) => `${each.old.url}#${id}`))}${successor ? ` It most likely became ${successor}.` : ""}`,
      `To keep it, write <a id="${id}"></a> where its readers should arrive.`,
    );
  }

  if (withoutSlashes(configuration.pathPrefix) !== withoutSlashes(today.pathPrefix))
    problems.advise(
      placeOfOption(["pathPrefix"]),
      `The path prefix was "${configuration.pathPrefix}" at "${ref}", so a build with --prefix-paths moves every URL.`,
      "Have the host redirect the old prefix.",
    );
}
