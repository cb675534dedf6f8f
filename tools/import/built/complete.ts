// Adds to the old site's sources what only its build can give. What that is, a trial import of the sources has shown.
import { isInside } from "gatsby-plugin-docs-navigation/tools";
import type { ReadSite } from "../generators/types";
import { readUrl } from "../new/editions";
import type { OldPage } from "../old/types";
import { foldPath } from "./addresses";
import { shareIn } from "./align";
import { identityIn } from "./alone";
import type { Copies } from "./copies";
import { linksIn, wordsIn } from "./facts";
import { Filler } from "./filler";
import { HTML_FILE } from "./folder";
import { dropLanguageRows, takeMenu, takeRows, takeSidebars } from "./navigation";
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

/** Whether the old site had a text of its own where this one shows the original for lack of a source. */
function isTranslation({ url, content }: BuiltPage, site: ReadSite, ours: Ours): boolean {
  const [page, original] = [ours.pageAt(url)!, ours.pageAt(readUrl(site, url).url)];
  if (!readUrl(site, url).language || !page.source || page.source.file !== original?.source?.file) return false;
  return wordsIn(content).length >= 10 && shareIn(wordsIn(content), wordsIn(ours.read(page).content)) < 0.5;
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

/** What a theme or a template gave the site's look, and no setting. */
function takeIdentity(site: ReadSite, build: BuiltSite, copies: Copies): void {
  const { logo, logoDark, favicon, accent, accentDark, announcement, copyright } = identityIn(build);
  if (!site.logo) site.logoDark = logoDark && copies.picture(logoDark);
  site.logo ??= logo && copies.picture(logo);
  site.favicon ??= favicon && copies.picture(favicon);
  site.announcement ||= announcement;
  site.copyright ||= copyright;
  if (!site.accent) Object.assign(site, { accent, accentDark });
}

/** `ours` is what the sources gave alone. */
export function complete(site: ReadSite, build: BuiltSite, ours: Ours, copies: Copies): CopiedSite {
  const sources = takeUrls(site, build);
  const claimed = new Set(sources.values());
  const answers = (url: string) => ours.pageAt(url) !== undefined || ours.hasFile(url);
  const isLacking = (built: BuiltPage) =>
    ours.pageAt(built.url) ? !isListing(built, ours) || isTranslation(built, site, ours) : !ours.hasFile(built.url);
  const whole = addPages(
    site,
    build.pages.filter((built) => !claimed.has(built) && isLacking(built)),
    copies,
  );
  const drawn = new Set<OldPage>();
  for (const [page, built] of sources) {
    const own = ours.pageAt(built.url);
    const hasText = Boolean(page.body.trim() || page.fields.hero);
    if (page.isDraft || page.blog || !own || (!page.isDrawn && hasText)) continue;
    const words = wordsIn(built.content);
    // An empty page of a folder lists it, here as there.
    const isList = own.key !== "" && own.children.length > 0 && !page.isDrawn;
    if (isList || words.length < 10 || shareIn(words, wordsIn(ours.read(own).content)) > 0.9) continue;
    if (hasText) drawn.add(page);
    else whole.set(Object.assign(page, { body: copies.pageOf(built).body }), built);
    page.isDrawn = false;
  }
  site.redirects = [...(site.redirects ?? []), ...build.redirects.filter(([from]) => !answers(from))];
  // A hook may have written a file that a page links to.
  for (const [page, { content }] of sources)
    for (const url of page.isDraft ? [] : linksIn(content))
      if (
        !HTML_FILE.test(build.folder.pathAt(url) ?? ".html") &&
        [`(${url})`, `${build.origin}${build.prefix ?? ""}${url}`].some((written) => page.body.includes(written)) &&
        !answers(url)
      )
        copies.linkTo(url);
  copies.serveForeign((path) => !ours.pageAt(path) && !ours.hasFile(path));
  dropLanguageRows(site, build);
  takeRows(site, build, copies);
  takeSidebars(site, build, ours, copies);
  takeMenu(site, build, copies);
  takeIdentity(site, build, copies);

  const filler = new Filler([...sources.values()], ours, copies);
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
      return built ? filler.page(text, conversion, built, drawn.has(page)) : filler.partial(text, conversion);
    }) satisfies ReadSite["convert"],
  });
}
