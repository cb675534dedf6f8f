import { Problems } from "../../base/problems";
import type { HeadTag } from "../../types";
import type { Linker } from "../links/linker";
import type { Page } from "../pages/page";

/** The tags that a page's frontmatter puts into its head. URLs of the site are without the path prefix. */
export function headOf(page: Page, linker: Linker): HeadTag[] {
  const source = page.source!;
  const { head, titleTemplate } = source.document.settings;
  // A translation without a picture has its original's, by a path from there.
  const pictured = source.document.settings.image ? source : (source.original ?? source);
  const { image } = pictured.document.settings;
  const tags: HeadTag[] = [];
  if (titleTemplate) tags.push({ tag: "title", text: titleTemplate.replaceAll(":title", () => page.title) });
  if (image) {
    // The key may have another meaning on this site, so a miss is no problem.
    const request = {
      target: image,
      from: linker.originOf(pictured, page),
      place: { file: pictured.file, line: 1 },
      kind: "file",
    } as const;
    const { url, found, page: named } = linker.link(request, new Problems());
    if (found && !named) tags.push({ tag: "meta", attributes: { property: "og:image", content: url } });
  }
  return [...tags, ...head];
}
