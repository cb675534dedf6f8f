import type { Place, Problems } from "../../base/problems";
import type { Pages } from "./page";
import type { Redirect } from "./redirects";

/** Windows keeps the names of its devices, whatever extension follows, and drops a dot or a space from the end of a name. */
const UNUSABLE_NAME = /^(con|prn|aux|nul|(com|lpt)[1-9¹²³]) *(\.|$)|[^.][. ]+$|[<>:"\\|?*]/i;

/** Advises of the names that stop a clone or a build on Windows. */
export function checkNamesForWindows(pages: Pages, redirects: Map<string, Redirect>, problems: Problems): void {
  const told = new Set<string>();
  function check(path: string, place: Place, effect: string, repair: string): boolean {
    const names = path.split("/");
    const at = names.findIndex((name) => UNUSABLE_NAME.test(name));
    if (at < 0) return false;
    // A folder is named once, and not for each page in it.
    const start = names.slice(0, at + 1).join("/");
    if (!told.has(start))
      problems.advise(place, `Windows allows no file or folder "${names[at]}", so ${effect}.`, repair);
    told.add(start);
    return true;
  }

  for (const { source, path } of pages.byKey.values()) {
    if (!source) continue;
    const { file, document } = source;
    if (check(file, { file, line: 1 }, "this cannot be cloned or built there", "Rename it.")) continue;
    check(
      path,
      { file, line: document.settings.path?.line ?? 1 },
      "this URL cannot be built there",
      'Give the page another "path".',
    );
  }
  for (const { from, place } of redirects.values())
    check(from, place, "this redirect cannot be built there", "Remove it, or redirect at your host.");
}
