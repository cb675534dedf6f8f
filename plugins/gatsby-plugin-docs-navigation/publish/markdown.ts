// Each page as Markdown, for programs and language models.
import { encodeTarget, escapeMarkdown, TOOL_MARK } from "../markdown/for-tools";
import type { Model } from "../model/build";
import type { Page } from "../model/pages/page";
import { usesOf, type Use } from "../model/pages/uses";

/** Undefined where a page or a redirect needs a folder of that name. */
export function markdownUrl(page: Page, { pages, redirects }: Model): string | undefined {
  const key = `${page.key || "index"}.md`;
  return page.source && !pages.byKey.has(key) && !redirects.has(key)
    ? `/${page.key ? `${page.path}.md` : pages.pathOf(key)}`
    : undefined;
}

/** `origin` goes before the URL of an image, which has its prefix already, and `base` before that of a page. */
export function markdownOf(page: Page, { bodies }: Model, origin: string, base: string): string {
  const fill = ({ source, document, inner }: Use): string =>
    document.markdown.replace(TOOL_MARK, (_, key: string) => {
      const partial = inner[Number(key.slice(1))];
      if (key.startsWith("@")) return partial ? fill(partial) : "";
      const { prop, embedded } = source.document.references[Number(key)]!;
      const url = String(bodies.slotsOf(source)[Number(key)]?.[prop] ?? "");
      if (prop === "srcSet") return url.replace(/(?<=^|,\s*)\/(?!\/)/g, `${origin}/`);
      return encodeTarget(/^\/(?!\/)/.test(url) ? (embedded ? origin : base) + url : url);
    });
  const source = page.source!;
  const title = source.document.titleId === undefined ? [`# ${escapeMarkdown(page.title)}`] : [];
  return `${[...title, fill(usesOf(source))].filter(Boolean).join("\n\n")}\n`;
}

/** The Markdown of every page, by its URL. Each is made when it is asked for. */
export const markdownFiles = (models: Model[], origin: string, base: string): Map<string, () => string> =>
  new Map(
    models.flatMap((model) =>
      [...model.bodies.slots.keys()].flatMap((page) => {
        const url = markdownUrl(page, model);
        return url ? [[url, () => markdownOf(page, model, origin, base)] as const] : [];
      }),
    ),
  );
