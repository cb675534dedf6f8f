// Reads a folder of built HTML: its pages, navigation and redirects, and what other tools wrote into it.
import { compareText, decodePath, encodePath, isInside, splitUrl } from "gatsby-plugin-docs-navigation/tools";
import type { Root } from "hast";
import { Refusal } from "../old/findings";
import { canonicalOf, findAddress, foldPath, resolveLink, type Address } from "./addresses";
import { cleanContent, raiseHeadings, unlink } from "./content";
import { HTML_FILE, type BuiltFolder } from "./folder";
import { attribute, lineIn, parseHtml, remove, select, selectAll } from "./html";
import { descriptionOf, readIdentity, titleOf } from "./identity";
import { isIndex, isSureIndex } from "./indexes";
import { byLandmarks } from "./landmarks";
import { partsIn, recognise } from "./recognise";
import { everyRow, readRows, settleRows, Sidebars } from "./rows";
import { fromToctrees, listedIn, underSections, type Shown } from "./toctrees";
import type { BuiltIdentity, BuiltPage, Row } from "./types";

export interface BuiltSite extends BuiltIdentity, Address {
  folder: BuiltFolder;
  /** Unset for one that is not known. */
  theme?: string;
  pages: BuiltPage[];
  /** The URL of the page to start with. */
  home: string;
  /** The URLs of search pages and generated indexes. */
  indexes: string[];
  redirects: [from: string, to: string][];
  /** The paths of the folders and the pages that another tool wrote. */
  foreign: string[];
  /** The paths of the styles, scripts and pictures that their pages load. */
  needed: string[];
  sidebars: Row[][];
  menu: Row[];
}

const SAMPLES = 24;
/** Sphinx and MkDocs copy a theme's templates into the build too. */
const THEME_FILES = "/_static/";
const TEMPLATE = /^\s*\{[%#]/;
/** What a manual without an index.html starts with. */
const HOME = /^\/(index|home|main|contents|toc)\b[^/]*$/i;
const REFRESH = /^\s*[0-5]\s*;\s*url\s*=\s*['"]?([^'"]+)/i;

const depthOf = (path: string) => foldPath(path).split("/").length;
const urlOfFile = (path: string) => path.replace(/(?<=\/)index\.html?$/, "");

/** The home page, and others from all over the site, the nearer ones more often. */
function sample(paths: string[]): string[] {
  const step = Math.ceil(paths.length / SAMPLES);
  return [...new Set([...paths.slice(0, SAMPLES / 4), ...paths.filter((_, index) => index % step === 0)])];
}

const redirectOf = (root: Root) =>
  REFRESH.exec(attribute(select("meta[http-equiv=refresh i]:not(noscript *)", root), "content") ?? "")?.[1]?.trim();

/** For each page of another tool, the topmost folder that holds none of the site's own, or else the page itself. */
function foreignTops(paths: string[], own: string[]): string[] {
  const foldersOf = (path: string) => [...path.matchAll(/(?<=.)\//g)].map(({ index }) => path.slice(0, index));
  const taken = new Set(own.flatMap(foldersOf));
  return [...new Set(paths.map((path) => foldersOf(path).find((folder) => !taken.has(folder)) ?? path))];
}

export function readBuilt(folder: BuiltFolder, onPage = (_done: number, _total: number) => {}): BuiltSite {
  const paths = [...folder.paths]
    .filter((path) => HTML_FILE.test(path) && !path.startsWith(THEME_FILES))
    .sort((a, b) => depthOf(a) - depthOf(b) || Number(HOME.test(b)) - Number(HOME.test(a)) || compareText(a, b));
  function guarded<T>(path: string, read: (root: Root) => T): T | undefined {
    const html = folder.text(path);
    if (html === undefined) return void folder.unreadable(path, "The file is not text, or is too large.");
    if (TEMPLATE.test(html)) return undefined;
    try {
      return read(parseHtml(html));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return void folder.unreadable(path, "Its HTML is nested too deep.");
    }
  }

  const samples = new Map(
    sample(paths.filter((path) => !isSureIndex(path))).flatMap(
      (path) => guarded(path, (root) => (redirectOf(root) ? [] : [[path, root] as const])) ?? [],
    ),
  );
  const [homePath, home] = [...samples][0] ?? [];
  if (!home)
    throw new Refusal(`${folder.shown()} holds no page of HTML. Give the folder that the old site's build wrote.`);
  const { theme, isOwn } = recognise([...samples.values()]);
  for (const [path, root] of samples) if (!isOwn(root)) samples.delete(path);

  const address = findAddress(samples, folder.paths, folder.text("/sitemap.xml"));
  const resolverAt = (path: string) => (url: string) =>
    resolveLink(url, path, address, (own) => folder.pathAt(own) !== undefined);
  const identity = readIdentity([...samples.values()], theme ?? {}, resolverAt(homePath!));
  const guess = byLandmarks(theme ? [] : [...samples.values()]);

  const site: BuiltSite = {
    ...identity,
    ...address,
    folder,
    theme: theme?.name,
    pages: [],
    home: urlOfFile(homePath!),
    indexes: [],
    redirects: [],
    foreign: [],
    needed: [],
    sidebars: [],
    menu: [],
  };
  const sidebars = new Sidebars();
  const shown = new Map<string, Shown>();
  const others: string[] = [];
  const needed = new Set<string | undefined>();
  const linked = new Set<string>();

  function readPage(path: string, root: Root): void {
    const url = urlOfFile(path);
    const link = resolverAt(path);
    // Rows are told by their URLs, so each page has one spelling there.
    const resolve = (written: string) => {
      const whole = link(written);
      if (!whole?.startsWith("/")) return whole;
      const { path: to } = splitUrl(whole);
      linked.add(decodePath(to));
      const file = folder.pathAt(to);
      return file ? encodePath(urlOfFile(file)) + whole.slice(to.length) : whole;
    };
    const to = redirectOf(root) && resolve(redirectOf(root)!);
    if (to) return void site.redirects.push([url, to]);
    // Its canonical address counts as a link to it.
    resolve(canonicalOf(root) ?? "#");
    const reading = { ...theme, url: encodePath(url), resolve };
    // mdBook keeps its sidebar in a page of its own, for a frame.
    if (theme?.name === "mdBook" && path === "/toc.html")
      sidebars.add(readRows(selectAll("ol.chapter", root), reading));
    const isKnown = theme && select(theme.mark, root);
    const { content, furniture, sidebar, menu } = isKnown ? partsIn(root, theme) : guess(root);
    // Sphinx's page of a module's source gives way to the page that describes it.
    const described = path.startsWith("/_modules/") && attribute(select("a.viewcode-back", root), "href");
    if (described) return void site.redirects.push([url, splitUrl(resolve(described) ?? "/").path]);
    if (isIndex(path, content, theme?.name)) return void site.indexes.push(url);
    if (!content || (path !== homePath && !isOwn(root))) {
      for (const node of selectAll("link[rel~=stylesheet][href], [src]", root)) {
        const file = link(attribute(node, "href") ?? attribute(node, "src") ?? "#");
        if (file?.startsWith("/") && !HTML_FILE.test(file)) needed.add(folder.pathAt(file));
      }
      return void others.push(path);
    }

    const rows = readRows(sidebar, reading);
    sidebars.add(rows);
    if (site.menu.length === 0) site.menu = settleRows(readRows(menu, reading));
    const listed = listedIn(content, reading);
    const [next, up] = ["next", "up"].map((name) => {
      const href = attribute(select(`link[rel=${name}]`, root) ?? select(`a[rel=${name}]`, root), "href");
      return href && splitUrl(resolve(href) ?? "").path;
    });
    remove(content, [...furniture, ...sidebar, ...menu]);
    cleanContent(content, (written) => {
      const whole = resolve(written);
      return whole?.startsWith(`${reading.url}#`) ? whole.slice(reading.url.length) : whole;
    });
    if (!theme && !select("h1", root)) raiseHeadings(content);
    // A theme may have the title above the content.
    const title = lineIn(select("h1", content) ?? select("main h1", root)) || titleOf(root, identity.title);
    site.pages.push({ file: folder.top + path, url, title, description: descriptionOf(root), content });
    shown.set(reading.url, { title: title ?? url, listed, sidebar: rows, next, up });
  }
  for (const [index, path] of paths.entries()) {
    onPage(index + 1, paths.length);
    guarded(path, (root) => readPage(path, root));
  }

  site.sidebars = sidebars.list();
  if (theme?.hasSections) [site.sidebars, site.menu] = [[underSections(site.menu, site.sidebars, shown)], []];
  if (site.sidebars.flat().length === 0) {
    const rows = settleRows(fromToctrees(shown, encodePath(site.home)));
    // Other generators name the next page too, but may skip those below it.
    site.sidebars = everyRow(rows).length * 2 >= site.pages.length ? [rows] : [];
  }
  site.foreign = foreignTops(
    others,
    site.pages.map(({ file }) => file.slice(folder.top.length)),
  );
  site.needed = [...needed].filter((path) => path !== undefined);
  const isForeign = (url: string) => site.foreign.some((top) => isInside(url, top));
  site.redirects = site.redirects.filter(
    ([from, to]) => !isForeign(from) && (!to.startsWith("/") || folder.pathAt(to)),
  );
  site.indexes = site.indexes.filter((url) => !isForeign(url));

  const indexes = new Set(site.indexes);
  const leadsToIndex = (url: string) => indexes.has(decodePath(splitUrl(url).path));
  // Hugo forwards the first page of each list to the list.
  site.indexes.push(...site.redirects.flatMap(([from, to]) => (leadsToIndex(to) ? from : [])));
  site.redirects = site.redirects.filter(([, to]) => !leadsToIndex(to));
  for (const row of everyRow([...site.sidebars.flat(), ...site.menu]))
    if (leadsToIndex(row.url ?? "")) row.url = undefined;
  [site.sidebars, site.menu] = [site.sidebars.map(settleRows), settleRows(site.menu)];
  // The host may have served a file without its extension. Where no link tells, the other pages do.
  const bare = (url: string) => url.replace(HTML_FILE, "");
  const files = site.pages.flatMap(({ url }) => (HTML_FILE.test(url) ? url : []));
  const isUsual = files.filter((url) => linked.has(bare(url))).length > files.filter((url) => linked.has(url)).length;
  const served = (url: string) => ((isUsual || linked.has(bare(url))) && !linked.has(url) ? bare(url) : url);
  for (const page of site.pages) {
    unlink(page.content, leadsToIndex);
    page.url = served(page.url);
  }
  site.indexes = site.indexes.map(served);
  return site;
}
