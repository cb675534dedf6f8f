import { posix } from "node:path";
import type { Problems } from "../../base/problems";
import type { InstalledLibrary } from "../../content/libraries";
import type { Content, PageSource } from "../../content/types";
import type { Generated, Library } from "../../markdown/elements";
import type { Reference } from "../../markdown/types";
import type { Linker } from "../links/linker";
import { headingsOf } from "../pages/outline";
import type { Page } from "../pages/page";
import { ASSETS_FOLDER } from "../pages/reserved";
import { sizeProps, variantsOf, type Variant } from "./images";

export type Slots = Record<string, unknown>[];

export interface SlotRules {
  /** What goes before the URLs that a browser fetches unasked. */
  assetPrefix: string;
  resizeImages: boolean;
}

/** The file that a page takes from each library. */
export const LIBRARY_ENTRIES: Record<Library, string> = { katex: "katex.min.css", mermaid: "mermaid.esm.min.js" };

/** Gives the props for each link and file of a body, and lists the files that those need made. */
export class SlotFiller {
  /** By URL. */
  readonly variants = new Map<string, Variant>();
  readonly libraries = new Map<Library, InstalledLibrary>();

  constructor(
    private readonly content: Content,
    private readonly linker: Linker,
    private readonly rules: SlotRules,
  ) {}

  fill(source: PageSource, page: Page | undefined, problems: Problems): Slots {
    return source.document.references.map((reference) => {
      if (reference.generated) return { [reference.prop]: this.generate(reference.generated, source) };
      const resolve = () => this.resolve(reference, source, page, problems);
      return reference.isLenient ? problems.leniently(resolve) : resolve();
    });
  }

  private generate(from: Generated, source: PageSource): unknown {
    if (from === "headings") return headingsOf(source);
    const library = this.content.disk.library(from);
    this.libraries.set(from, library);
    return `${this.rules.assetPrefix}/${ASSETS_FOLDER}/${library.name}/${LIBRARY_ENTRIES[from]}`;
  }

  private resolve(reference: Reference, source: PageSource, page: Page | undefined, problems: Problems): Slots[number] {
    const { prop, embedded, size, origin } = reference;
    const { assetPrefix, resizeImages } = this.rules;
    const place = { file: (origin ?? source).file, line: reference.line };
    // A link in an included file is tried from that file first, and then from the page.
    const from = { ...this.linker.originOf(source, page), disk: posix.dirname((origin ?? source).path) };
    const follow = (target: string) => {
      const link = this.linker.link({ from, place, page, target, kind: embedded ? "file" : "link" }, problems);
      if (embedded && link.file?.isDamaged)
        problems.advise(
          place,
          `The image "${target}" is damaged, or is no image.`,
          "Save it again. If it is in Git LFS, fetch it.",
        );
      return { ...link, url: embedded && /^\/(?!\/)/.test(link.url) ? assetPrefix + link.url : link.url };
    };
    if (prop === "srcSet")
      return { srcSet: reference.target.replace(/(?<=^|,\s*)[^\s,]+/g, (target) => follow(target).url) };
    const { url, file } = follow(reference.target);
    if (!size || !file) return { [prop]: url };

    const props = { [prop]: url, ...sizeProps(size, file), ...(size.isEager && { loading: "eager" }) };
    const { variants, sizes } = (resizeImages && variantsOf(size, file.path, file, place)) || {};
    if (!variants) return props;
    for (const [each, variant] of variants) this.variants.set(each, variant);
    const srcSet = [...variants].map(([each, { width }]) => `${assetPrefix}${encodeURI(each)} ${width}w`).join(", ");
    return { ...props, srcSet, sizes, ...(!size.isInLink && { "data-zoom": "", tabIndex: 0 }) };
  }
}
