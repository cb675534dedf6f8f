// A folder of built HTML, read as the old site when there are no sources.
import { isMedia, PAGE_EXTENSION } from "gatsby-plugin-docs-navigation/tools";
import { GENERATORS } from "../generators";
import type { Files } from "../new/site-files";
import { drawnLogo } from "../old/drawn-logo";
import type { Findings } from "../old/findings";
import type { Repository } from "../old/repository";
import { githubSlugger } from "../old/slugs";
import type { OldIdentity } from "../old/types";
import { literal } from "../text/write";
import type { Copies } from "./copies";
import { HTML_FILE } from "./folder";
import { itemsOf, sidebarName } from "./navigation";
import type { BuiltSite } from "./read";
import type { CopiedSite } from "./types";

export const HTML = "built HTML";

/** A project's own files, which no build holds. */
const PROJECT = /^(package\.json|conf\.py|pyproject\.toml|Gemfile|go\.mod|Cargo\.toml|_layouts)$/;

/** Whether a folder holds the output of a generator. Some write a Markdown copy of each page beside it. */
export function isBuilt(folder: string, repository: Repository): boolean {
  const names = repository.names(folder);
  const top = names.find((name) => /^index\.html?$/.test(name)) ?? names.find((name) => HTML_FILE.test(name));
  if (!top || names.some((name) => PROJECT.test(name))) return false;
  if (GENERATORS.some((generator) => generator.find(folder, repository))) return false;
  const paths = repository.list(folder).filter((path) => !path.startsWith("_sources/"));
  const [pages, sources] = [HTML_FILE, PAGE_EXTENSION].map((kind) => paths.filter((path) => kind.test(path)).length);
  return sources === 0 || (pages! > 1 && pages! >= sources! - 1);
}

/** What a theme or its search needs, and no page. */
const OF_THEME =
  /^\/(_static|_sources|_astro|_next|assets|static|pagefind|search|fonts?|css|js)\/|\.(html?|css|[cm]?js|map|md|woff2?|ttf|eot|otf|inv|gz)$|\/(sitemap[^/]*|search[^/]*\.json|llms[^/]*\.txt|favicon[^/]*)$/i;

/** Names the files that the old site served, and that no page here uses. */
export function noteUnused({ folder }: BuiltSite, files: Files, findings: Findings): void {
  const used = new Set([...files.values()].flatMap((file) => ("from" in file ? file.from : [])));
  for (const path of folder.paths)
    if (!OF_THEME.test(path) && !used.has(folder.top + path))
      findings.add("file", { file: folder.shown(path), line: 1 }, path);
}

/** The custom properties in which themes keep a brand's colour. */
const BRAND = [
  "ifm-color-primary",
  "vp-c-brand-1",
  "sl-color-accent",
  "color-brand-primary",
  "pst-color-primary",
  "bs-primary",
  "color-primary",
  "primary",
  "accent",
];

const LINK_RULE = /(?:^|[},])\s*a(?::link)?\s*(?:,[^{}]*)?\{(?:[^{}]*;)?\s*color\s*:\s*([^;}!]+)/g;

/** A theme without such a property shows its colour in its links. */
function linkColour({ folder, sheets = [] }: BuiltSite): string | undefined {
  const css = sheets.map((url) => folder.text(folder.pathAt(url) ?? "")).join("\n");
  return [...css.replace(/\/\*[^]*?\*\//g, "").matchAll(LINK_RULE)].at(-1)?.[1]!.trim();
}

/** Its pictures are files of the build. */
export function identityIn(build: BuiltSite): OldIdentity {
  const { folder, copyright, announcement } = build;
  const pictureAt = (url: string | undefined) =>
    url?.startsWith("/") && !url.startsWith("//") ? folder.fileAt(url) : undefined;
  return {
    copyright: copyright && literal(copyright),
    announcement,
    ...folder.styles(build.sheets).brand(...BRAND.map((name) => `var(--${name})`), build.colour, linkColour(build)),
    logo: pictureAt(build.logo),
    favicon: pictureAt(build.favicon),
    logoDark: pictureAt(build.logoDark),
  };
}

export function siteOf(build: BuiltSite, copies: Copies): CopiedSite {
  const { folder, pages, sidebars, menu, redirects, origin, prefix, title, description, language } = build;
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const linkTo = (url: string) => copies.linkTo(url);
  copies.serveForeign();
  return {
    folder: folder.top,
    builtIn: folder.top,
    pages: pages.map((page) =>
      page.url === build.home && page.url !== "/" && !page.url.includes("/", 1)
        ? { ...copies.pageOf({ ...page, url: "/" }), aliases: [page.url] }
        : copies.pageOf(page),
    ),
    sidebars:
      sidebars.length > 0
        ? sidebars.map((rows) => ({ name: sidebarName(rows), items: itemsOf(rows, linkTo) }))
        : undefined,
    header: itemsOf(
      menu.filter(({ url }) => url !== "/"),
      linkTo,
    ),
    redirects,
    serves: isMedia,
    title,
    description,
    language,
    ...identityIn(build),
    ...(build.drawing && drawnLogo(build.drawing)),
    siteUrl: origin,
    prefix,
    slugger: githubSlugger,
    convert(_, conversion) {
      const page = byFile.get(conversion.page.file);
      return page ? `${copies.write(page.content, page, conversion)}\n` : "";
    },
  };
}
