import type { Problems } from "../../base/problems";
import type { PageSource } from "../../content/types";
import type { Linker } from "../links/linker";
import type { Page } from "../pages/page";

export type Slots = Record<string, unknown>[];

/** The props for each link and file of a body. `assetPrefix` goes before the URLs that a browser fetches unasked. */
export function resolveSlots(
  source: PageSource,
  page: Page | undefined,
  linker: Linker,
  assetPrefix: string,
  problems: Problems,
): Slots {
  const from = linker.originOf(source, page);
  return source.document.references.map((reference) => {
    const { prop, embedded, size } = reference;
    const request = { from, place: { file: source.file, line: reference.line }, page };
    const follow = (target: string) => {
      const link = linker.link({ ...request, target, kind: embedded ? "file" : "link" }, problems);
      return { ...link, url: embedded && /^\/(?!\/)/.test(link.url) ? assetPrefix + link.url : link.url };
    };
    if (prop === "srcSet")
      return { srcSet: reference.target.replace(/(?<=^|,\s*)[^\s,]+/g, (target) => follow(target).url) };
    const { url, file } = follow(reference.target);
    if (!size || size.fixed || !file?.width || !file.height) return { [prop]: url };
    const scale = size.width ? size.width / file.width : size.height ? size.height / file.height : 1;
    return {
      [prop]: url,
      width: Math.round(file.width * scale),
      height: Math.round(file.height * scale),
      loading: "lazy",
    };
  });
}
