// Adds to the old site's sources what only its build can give. What that is, a trial import of the sources has shown.
import { isInside } from "gatsby-plugin-docs-navigation/tools";
import type { ReadSite } from "../generators/types";
import { readUrl } from "../new/editions";
import { stopIfRefused } from "../old/budget";
import type { OldPage } from "../old/types";
import { foldPath } from "./addresses";
import { shareIn } from "./align";
import type { Copies } from "./copies";
import { linksIn, wordsIn } from "./facts";
import { fill } from "./fill";
import { takeMenu, takeSidebars } from "./navigation";
import type { Ours } from "./ours";
import type { BuiltSite } from "./read";
import type { BuiltPage, CopiedSite } from "./types";
import { takeUrls } from "./urls";

/** Whether the page that is generated here, for a folder or a blog, does what the old one did. */
function isListing(built: BuiltPage, ours: Ours): boolean {
  const page = ours.pageAt(built.url)!;
  if (page.key === "") return false;
  const linked = new Set(linksIn(built.content).map((url) => ours.pageAt(url)));
  const listed = page.children.filter((child) => linked.has(child));
  return page.kind !== "generated" || listed.length * 2 >= page.children.length || wordsIn(built.content).length < 20;
}

/** Adds a page for each built one that has no source, in the edition that its URL names. */
function addPages(site: ReadSite, pages: BuiltPage[], copies: Copies): Map<OldPage, BuiltPage> {
  const added = new Map<OldPage, BuiltPage>();
  const read = pages.map((built) => ({ built, ...readUrl(site, built.url) }));
  for (const { built, url, language, version } of read.sort(
    (a, b) => Number(Boolean(a.language)) - Number(Boolean(b.language)),
  )) {
    const edition = site.editions?.find((each) => each.language === language && each.version === version);
    const mount = site.mount ?? "/";
    if ((language ?? version) && !edition) continue;
    const page = {
      ...copies.pageOf({ ...built, url }, isInside(url, mount.replace(/\/$/, "")) ? mount : "/"),
      url: built.url,
      edition,
    };
    const isOriginal = (each: OldPage) =>
      !each.edition?.language &&
      each.edition?.version === version &&
      each.url !== undefined &&
      foldPath(readUrl(site, each.url).url) === foldPath(url);
    page.original = language && site.pages.find(isOriginal);
    edition?.pages.push(page);
    site.pages.push(page);
    added.set(page, built);
  }
  return added;
}

/** `ours` is what the sources gave alone. */
export function complete(site: ReadSite, build: BuiltSite, ours: Ours, copies: Copies): CopiedSite {
  const sources = takeUrls(site, build);
  const claimed = new Set(sources.values());
  const answers = (url: string) => ours.pageAt(url) !== undefined || ours.hasFile(url);
  const whole = addPages(
    site,
    build.pages.filter(
      (built) => !claimed.has(built) && (ours.pageAt(built.url) ? !isListing(built, ours) : !ours.hasFile(built.url)),
    ),
    copies,
  );
  const drawn = new Set<OldPage>();
  for (const [page, built] of sources) {
    const own = ours.pageAt(built.url);
    if (page.isDraft || page.blog || !own || (!page.isDrawn && page.body.trim()) || page.fields.hero) continue;
    const words = wordsIn(built.content);
    // An empty page of a folder lists it, here as there.
    const isList = own.key !== "" && own.children.length > 0 && !page.isDrawn;
    if (isList || words.length < 10 || shareIn(words, wordsIn(ours.read(own).content)) > 0.9) continue;
    if (page.body.trim()) drawn.add(page);
    else whole.set(Object.assign(page, { body: copies.pageOf(built).body }), built);
    page.isDrawn = false;
  }
  site.redirects = [...(site.redirects ?? []), ...build.redirects.filter(([from]) => !answers(from))];
  copies.serveForeign((path) => !ours.pageAt(path) && !ours.hasFile(path));
  takeSidebars(site, build, ours, copies);
  takeMenu(site, build, copies);

  const { convert } = site;
  return Object.assign(site, {
    builtIn: build.folder.top,
    convert: ((body, conversion) => {
      const { page } = conversion;
      copies.forget(page);
      const copied = whole.get(page);
      if (copied) return `${copies.mark(conversion, "page")}\n\n${copies.write(copied.content, copied, conversion)}\n`;
      const text = convert.call(site, body, conversion);
      const built = page.isDraft ? undefined : sources.get(page);
      const own = built && ours.pageAt(built.url);
      if (!own?.source || page.blog) return text;
      const comments = structuredClone(conversion.comments.all);
      try {
        return fill(text, { built: built!, ours: ours.read(own), copies, conversion, isOpen: drawn.has(page) });
      } catch (error) {
        stopIfRefused(error);
        // The page stays as its source gave it, and the comparison names what it lacks.
        conversion.comments.all.splice(0, Infinity, ...comments);
        copies.forget(page);
        return text;
      }
    }) satisfies ReadSite["convert"],
  });
}
