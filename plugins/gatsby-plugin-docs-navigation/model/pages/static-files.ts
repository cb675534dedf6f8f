import { formatPlace, type Place, type Problems } from "../../base/problems";
import type { Content } from "../../content/types";
import type { Pages } from "./page";
import { redirectFile, type Redirect } from "./redirects";

/** Reports pages and redirects that need a folder where static/ or a redirect has a file, or that a file would hide. */
export function checkStaticFiles(
  pages: Pages,
  redirects: Map<string, Redirect>,
  { site, disk }: Content,
  problems: Problems,
): void {
  const tops = new Set(disk.list(`${site}/static`));
  const isStatic = (path: string) =>
    tops.has(path.split("/", 1)[0]!) && disk.find(`${site}/static/${path}`) === `${site}/static/${path}`;
  const redirectFiles = new Map([...redirects.values()].map((redirect) => [redirectFile(redirect), redirect]));

  function check(file: string, place: Place, what: string, repair: string): void {
    for (const { index } of file.matchAll(/\//g)) {
      const folder = file.slice(0, index);
      const redirect = redirectFiles.get(folder);
      if (isStatic(folder))
        return problems.error(place, `${what} needs a folder where static/${folder} is a file.`, repair);
      if (redirect)
        problems.advise(
          redirect.place,
          `No redirect is made from "/${folder}", because ${formatPlace(place)} needs a folder of that name.`,
          "Remove it.",
        );
    }
  }

  for (const { path: key, source, url } of pages.byKey.values()) {
    if (!source) continue;
    const place = { file: source.file, line: source.document.settings.path?.line ?? 1 };
    const repair = 'Rename one, or give the page a "path".';
    check(`${key}/`.replace(/^\//, ""), place, `The URL ${url}`, repair);
    const rival = [`${key}/index.html`.replace(/^\//, ""), `${key}.html`].find(isStatic);
    if (rival)
      problems.advise(place, `This page and static/${rival} both answer ${url}, on some hosts or all.`, repair);
  }
  for (const [file, { from, place }] of redirectFiles) {
    check(file, place, `The redirect from "/${from}"`, "Remove one.");
    if (isStatic(file))
      problems.advise(place, `No redirect is made from "/${from}", because static/${file} is there.`, "Remove one.");
  }
}
