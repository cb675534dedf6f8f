import { posix } from "node:path";
import { escapeHtml } from "../base/html";
import { compareText } from "../base/problems";
import { encodePath } from "../base/urls";
import { escapeMarkdown } from "../markdown/for-tools";
import type { Model } from "../model/build";
import type { Edition } from "../model/editions/types";
import type { Page } from "../model/pages/page";
import { markdownOf, markdownUrl } from "./markdown";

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

/** The written pages of each tree in sidebar order, and then those that no tree has. */
function sectionsOf({ pages, trees }: Model): [heading: string, pages: Page[]][] {
  const written = [...trees.positions].filter(([page]) => page.source);
  const others = [...pages.byKey.values()].filter((page) => page.source && !page.hidden && !trees.positions.has(page));
  return [
    ...trees.all.map((tree): [string, Page[]] => [
      tree.title,
      written.filter(([, position]) => position.tree === tree).map(([page]) => page),
    ]),
    ["Optional", others],
  ];
}

const llmsFile = ({ title, description }: SiteFacts, blocks: string[]): string =>
  `${[`# ${escapeMarkdown(title)}`, ...(description ? [`> ${escapeMarkdown(description)}`] : []), ...blocks].join("\n\n")}\n`;

/** A link to each page, in the format of llmstxt.org. */
export function llmsText(model: Model, facts: SiteFacts, linksToMarkdown = false): string {
  const line = (page: Page) =>
    `- [${escapeMarkdown(page.title)}](${facts.base}${encodePath((linksToMarkdown && markdownUrl(page, model)) || page.url)})${page.description ? `: ${escapeMarkdown(page.description)}` : ""}`;
  return llmsFile(
    facts,
    sectionsOf(model).flatMap(([heading, pages]) =>
      pages.length > 0 ? [`## ${escapeMarkdown(heading)}`, pages.map(line).join("\n")] : [],
    ),
  );
}

/** The same pages whole, each below a rule and its address. */
function llmsFullText(model: Model, facts: SiteFacts, origin: string): string {
  const pages = sectionsOf(model).flatMap(([, listed]) => listed);
  return llmsFile(
    facts,
    pages.flatMap((page) => [
      "---",
      `Source: ${facts.base}${encodePath(page.url)}`,
      markdownOf(page, model, origin, facts.base).trimEnd(),
    ]),
  );
}

/** `llms.txt` of each edition by its URL, and where Markdown is published, `llms-full.txt`. */
export function llmsFiles(editions: Edition[], facts: SiteFacts, origin: string, asMarkdown: boolean) {
  const files = new Map<string, () => string>();
  for (const { prefix, model } of editions) {
    files.set(posix.join("/", prefix, "llms.txt"), () => llmsText(model, facts, asMarkdown));
    if (asMarkdown) files.set(posix.join("/", prefix, "llms-full.txt"), () => llmsFullText(model, facts, origin));
  }
  return files;
}
