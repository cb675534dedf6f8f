import { compareText } from "../base/problems";
import { encodePath } from "../base/urls";
import { escapeHtml } from "../markdown/elements";
import type { Model } from "../model/build";
import type { Page } from "../model/pages/page";

export interface SiteFacts {
  title: string;
  description?: string;
  /** What goes before a page's URL: the origin and the path prefix. */
  base: string;
}

export function sitemap(pages: { url: string; date?: string }[], { base }: SiteFacts): string {
  const urls = pages
    .toSorted((a, b) => compareText(a.url, b.url))
    .map(
      ({ url, date }) =>
        `<url><loc>${escapeHtml(base + encodePath(url))}</loc>${date ? `<lastmod>${date}</lastmod>` : ""}</url>\n`,
    );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls.join("")}</urlset>\n`;
}

const markdownText = (text: string) => text.replace(/\s+/g, " ").replace(/[\\[\]<>*`]/g, "\\$&");

/** The pages in sidebar order, in the format of llmstxt.org. */
export function llmsText({ pages, trees }: Model, { title, description, base }: SiteFacts): string {
  const written = [...trees.positions].filter(([page]) => page.source);
  const unlisted = [...pages.byKey.values()].filter(
    (page) => page.source && !page.hidden && !trees.positions.has(page),
  );
  const line = (page: Page) =>
    `- [${markdownText(page.title)}](${base}${encodePath(page.url)})${page.description ? `: ${markdownText(page.description)}` : ""}`;
  const section = (heading: string, list: Page[]) =>
    list.length > 0 ? [`## ${markdownText(heading)}`, list.map(line).join("\n")] : [];
  const blocks = [
    `# ${markdownText(title)}`,
    ...(description ? [`> ${markdownText(description)}`] : []),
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
