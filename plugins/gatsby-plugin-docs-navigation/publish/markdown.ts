// Each page as Markdown, for programs and language models.
import { existsSync, rmSync, statSync } from "node:fs";
import type { PageSource } from "../content/types";
import { TOOL_MARK } from "../markdown/for-tools";
import type { Slots } from "../model/bodies/slots";
import type { Model } from "../model/build";
import type { Page } from "../model/pages/page";
import { replaceRecorded, writeIfChanged } from "./files";

/** Undefined where a page or a redirect needs a folder of that name. */
export function markdownUrl(page: Page, { pages, redirects }: Model): string | undefined {
  const key = `${page.key || "index"}.md`;
  return page.source && !pages.byKey.has(key) && !redirects.has(key) ? `/${key}` : undefined;
}

export const escapeMarkdown = (text: string): string => text.replace(/\s+/g, " ").replace(/[\\[\]<>*`]/g, "\\$&");

/** `origin` goes before the URL of an image, which has its prefix already, and `base` before that of a page. */
export function markdownOf(page: Page, { bodies }: Model, origin: string, base: string): string {
  const fill = (source: PageSource, slots: Slots, above: PageSource[]): string =>
    source.document.markdown.replace(TOOL_MARK, (_, key: string) => {
      const partial = source.imported.get(key.slice(1));
      if (key.startsWith("@"))
        return partial && !above.includes(partial)
          ? fill(partial, bodies.partialSlots.get(partial) ?? [], [...above, partial])
          : "";
      const { prop, embedded } = source.document.references[Number(key)]!;
      const url = String(slots[Number(key)]?.[prop] ?? "");
      if (prop === "srcSet") return url.replace(/(?<=^|,\s*)\/(?!\/)/g, `${origin}/`);
      const whole = /^\/(?!\/)/.test(url) ? (embedded ? origin : base) + url : url;
      return whole.replace(/[^!-~]+|[()<>"']/g, (sign) =>
        encodeURIComponent(sign).replace(/[()']/g, (each) => `%${each.charCodeAt(0).toString(16)}`),
      );
    });
  const source = page.source!;
  const title = source.document.titleId === undefined ? [`# ${escapeMarkdown(page.title)}`] : [];
  return `${[...title, fill(source, bodies.slots.get(page)!, [])].filter(Boolean).join("\n\n")}\n`;
}

/** Writes the files, and removes those of the build before. A file in `static/` wins. */
export function publishMarkdown(pages: Page[], model: Model, publicFolder: string, origin: string, base: string): void {
  const isFree = (url: string) =>
    !existsSync(`${model.content.site}/static${url}`) &&
    !statSync(publicFolder + url, { throwIfNoEntry: false })?.isDirectory();
  const files = new Map(
    pages.flatMap((page) => {
      const url = markdownUrl(page, model);
      return url && isFree(url) ? [[url, page] as const] : [];
    }),
  );
  for (const url of replaceRecorded(publicFolder, "markdown", [...files.keys()]))
    if (!files.has(url) && isFree(url)) rmSync(publicFolder + url, { force: true });
  for (const [url, page] of files) writeIfChanged(publicFolder + url, markdownOf(page, model, origin, base));
}
