import { escapeHtml } from "../base/html";
import { compareText } from "../base/problems";
import { encodePath } from "../base/urls";
import { escapeMarkdown } from "../markdown/for-tools";
import type { Model } from "../model/build";
import type { Page } from "../model/pages/page";
import { markdownUrl } from "./markdown";

export interface SiteFacts {
  title: string;
  description?: string;
  /** What goes before a page's URL: the origin and the path prefix. */
  base: string;
}

/** What the protocol allows in one file. */
const SITEMAP_URLS = 50_000;
const SITEMAP_BYTES = 50_000_000;
export const SITEMAP_PART = /^sitemap-part-\d+\.xml$/;

/** The files by name: one `sitemap.xml`, or that as the index of several. A URL may be encoded already. */
export function sitemaps(pages: { url: string; date?: string }[], { base }: SiteFacts): Map<string, string> {
  const location = (url: string) =>
    `<loc>${escapeHtml(base + encodePath(url).replace(/%25([\da-f]{2})/gi, "%$1"))}</loc>`;
  const file = (tag: string, lines: string[]) =>
    `<?xml version="1.0" encoding="UTF-8"?>\n<${tag} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${lines.join("")}</${tag}>\n`;
  const parts: string[][] = [[]];
  let bytes = 0;
  for (const { url, date } of pages.toSorted((a, b) => compareText(a.url, b.url))) {
    const line = `<url>${location(url)}${date ? `<lastmod>${date}</lastmod>` : ""}</url>\n`;
    if (parts.at(-1)!.length === SITEMAP_URLS || bytes + line.length > SITEMAP_BYTES) {
      parts.push([]);
      bytes = 0;
    }
    parts.at(-1)!.push(line);
    bytes += line.length;
  }
  if (parts.length === 1) return new Map([["sitemap.xml", file("urlset", parts[0]!)]]);
  const files = new Map(parts.map((lines, index) => [`sitemap-part-${index + 1}.xml`, file("urlset", lines)]));
  const index = [...files.keys()].map((name) => `<sitemap>${location(`/${name}`)}</sitemap>\n`);
  return files.set("sitemap.xml", file("sitemapindex", index));
}

/** The pages in sidebar order, in the format of llmstxt.org. */
export function llmsText(model: Model, { title, description, base }: SiteFacts, linksToMarkdown = false): string {
  const { pages, trees } = model;
  const written = [...trees.positions].filter(([page]) => page.source);
  const unlisted = [...pages.byKey.values()].filter(
    (page) => page.source && !page.hidden && !trees.positions.has(page),
  );
  const line = (page: Page) =>
    `- [${escapeMarkdown(page.title)}](${base}${encodePath((linksToMarkdown && markdownUrl(page, model)) || page.url)})${page.description ? `: ${escapeMarkdown(page.description)}` : ""}`;
  const section = (heading: string, list: Page[]) =>
    list.length > 0 ? [`## ${escapeMarkdown(heading)}`, list.map(line).join("\n")] : [];
  const blocks = [
    `# ${escapeMarkdown(title)}`,
    ...(description ? [`> ${escapeMarkdown(description)}`] : []),
    ...trees.all.flatMap((tree) =>
      section(
        tree.title,
        written.filter(([, position]) => position.tree === tree).map(([page]) => page),
      ),
    ),
    ...section("Optional", unlisted),
  ];
  return `${blocks.join("\n\n")}\n`;
}
