import { existsSync, readFileSync, rmSync } from "node:fs";
import { encodePath } from "../base/urls";
import { escapeHtml } from "../markdown/elements";
import type { Redirect } from "../model/pages/redirects";
import { ASSETS_FOLDER } from "../model/pages/reserved";
import { writeIfChanged } from "./files";

const START = '<!doctype html><html lang="en" data-redirect>';

/** Works on any static host. The script keeps the query and the anchor, and the meta tag works without it. */
function redirectPage(title: string, url: string, origin: string): string {
  const href = escapeHtml(url);
  return `${START}<meta charset="utf-8"><title>${escapeHtml(title)}</title><meta name="robots" content="noindex">
<link rel="canonical" href="${escapeHtml(origin)}${href}">
<script>location.replace(${JSON.stringify(url)} + location.search + location.hash)</script>
<meta http-equiv="refresh" content="0; url=${href}"><a href="${href}">${escapeHtml(title)}</a></html>\n`;
}

/** Writes a page at each old URL, and removes those of the build before. */
export function publishRedirects(
  redirects: Iterable<Redirect>,
  publicFolder: string,
  origin: string,
  pathPrefix: string,
): void {
  const record = `${publicFolder}/${ASSETS_FOLDER}/.redirects.json`;
  const earlier: string[] = existsSync(record) ? JSON.parse(readFileSync(record, "utf8")) : [];
  for (const file of earlier.map((name) => `${publicFolder}/${name}`)) {
    if (existsSync(file) && readFileSync(file, "utf8").startsWith(START)) rmSync(file);
  }
  const written: string[] = [];
  for (const { from, to } of redirects) {
    const name = /\.html?$/i.test(from) ? from : `${from}/index.html`;
    // Where letter case is ignored, /Setup/ is the page /setup/ itself, and needs no redirect.
    if (existsSync(`${publicFolder}/${name}`)) continue;
    writeIfChanged(`${publicFolder}/${name}`, redirectPage(to.title, pathPrefix + encodePath(to.url), origin));
    written.push(name);
  }
  writeIfChanged(record, JSON.stringify(written));
}
