// For the tests: small built sites, in the markup that generators give.
import { Findings } from "../old/findings";
import { workspace } from "../testing";
import { BuiltFolder } from "./folder";
import { readBuilt } from "./read";

export const html = (body, head = "") =>
  `<!doctype html><html lang="en"><head>${head}</head><body>${body}</body></html>`;

/** Each row is `[label, url, rows]`. */
export const list = (rows, name = "") =>
  `<ul>${rows.map(([label, url, items]) => `<li class="${name}">${url ? `<a href="${url}">${label}</a>` : `<label>${label}</label>`}${items ? list(items) : ""}</li>`).join("")}</ul>`;

export const material = (content, rows = [], head = "") =>
  html(
    `<main class="md-main"><nav class="md-nav--primary">${list(rows)}</nav><article class="md-content__inner">${content}</article></main>`,
    head,
  );

export const sphinx = (content, sidebar = "", head = "") =>
  html(`<div class="body" role="main">${content}</div><div class="sphinxsidebar">${sidebar}</div>`, head);

export const outline = (rows) =>
  rows.map(({ label, url, items }) =>
    items.length > 0 ? [[label, url].join(" ").trim(), outline(items)] : `${label} ${url}`,
  );

export function read(files) {
  const { path, site } = typeof files.site === "string" ? files : workspace(files);
  const findings = new Findings();
  const built = readBuilt(new BuiltFolder(path, site, findings));
  return { ...built, findings, page: (url) => built.pages.find((page) => page.url === url) };
}
