import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { escapeHtml } from "../base/html";
import { encodePath } from "../base/urls";
import { redirectFile, type Redirect } from "../model/pages/redirects";
import { replaceRecorded, writeIfChanged } from "./files";

/** The scripts are the same on every page, so that a Content-Security-Policy needs one hash for each. */
const TARGET = "document.currentScript.dataset.to + location.search + location.hash";

/** Works on any static host. The script keeps the query and the anchor, and the meta tag works without it. */
function redirectPage(title: string, url: string, origin: string): string {
  const href = escapeHtml(url);
  return `<!doctype html><html lang="en" data-redirect><meta charset="utf-8"><title>${escapeHtml(title)}</title><meta name="robots" content="noindex">
<link rel="canonical" href="${escapeHtml(origin)}${href}">
<script data-to="${href}">location.replace(${TARGET})</script>
<meta http-equiv="refresh" content="0; url=${href}"><a href="${href}">${escapeHtml(title)}</a></html>\n`;
}

/**
 * Some hosts answer /setup/ with setup.html, or ignore letter case. A redirect there would hide the page, and perhaps
 * lead to itself. So that file is a copy of the page, which moves on only when it was asked for by the old URL.
 */
function pageCopy(html: string, url: string, isSamePage: boolean): string {
  // Gatsby finds a page's data by the address, so that must be right before it starts.
  const script = isSamePage
    ? `history.replaceState(history.state, "", ${TARGET})`
    : String.raw`if (/\.html?$/i.test(location.pathname)) location.replace(${TARGET})`;
  return html.replace(
    /<meta charset[^>]*>|(?=<\/head>)/i,
    (before) => `${before}<script data-to="${escapeHtml(url)}" data-redirect>${script}</script>`,
  );
}

export const isRedirectPage = (file: string): boolean =>
  statSync(file).isFile() && /<(html lang="en"|script[^>]*) data-redirect>/.test(readFileSync(file, "utf8"));

/** Writes a page at each old URL, and removes those of the build before. `pages` are the URLs of all of Gatsby's. */
export function publishRedirects(
  redirects: Iterable<Redirect>,
  pages: string[],
  publicFolder: string,
  origin: string,
  pathPrefix: string,
): void {
  const site = dirname(publicFolder);
  const earlier = replaceRecorded(site, "redirects", []);
  for (const file of earlier.map((name) => `${publicFolder}/${name}`))
    if (existsSync(file) && isRedirectPage(file)) rmSync(file);

  const byKey = new Map(pages.map((url) => [url.replace(/^\/|\/$/g, "").toLowerCase(), url]));
  const written: string[] = [];
  // The deepest first: of a file and a folder of one name, the folder wins.
  for (const redirect of [...redirects].sort((a, b) => b.from.length - a.from.length)) {
    const { from, to } = redirect;
    const name = redirectFile(redirect);
    // Where letter case is ignored, /Setup/ is the page /setup/ itself, and needs no redirect.
    if (existsSync(`${publicFolder}/${name}`)) continue;
    const url = pathPrefix + encodePath(to.url);
    const hidden = byKey.get(from.toLowerCase().replace(/\.html?$/, ""));
    const original = hidden && `${publicFolder}${hidden}/index.html`;
    const html =
      original && existsSync(original)
        ? pageCopy(readFileSync(original, "utf8"), url, hidden === to.url)
        : redirectPage(to.title, url, origin);
    writeIfChanged(`${publicFolder}/${name}`, html);
    written.push(name);
  }
  replaceRecorded(site, "redirects", written);
}
