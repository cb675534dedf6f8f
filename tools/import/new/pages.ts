// Converts every page, and gathers the files that they need.
import { decodeText, isInside, messageOf, PAGE_EXTENSION } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import type { CopiedSite } from "../built/types";
import { stopIfRefused } from "../old/budget";
import { headingOf, readPage, stemOf } from "../old/pages";
import type { Repository } from "../old/repository";
import type { OldPage } from "../old/types";
import type { Comment } from "../text/comments";
import { Conversion, type Workshop } from "../text/conversion";
import { withSoundFrames } from "../text/frames";
import { keepIconsInline } from "../text/icons";
import { defineReferences } from "../text/links";
import { insistOnLiterals } from "../text/mdx/literals";
import { withoutScripts } from "../text/scripts";
import { topOf } from "./editions";

export interface NewPage {
  old: OldPage;
  body: string;
  isMdx: boolean;
  comments: Comment[];
  converted: string[];
  /** For a partial, the first page that takes it in. */
  user?: OldPage;
}

/** The folder for all that did not lie among the old pages. */
export const IMPORTED = "_imported";

/** How far a page has been given up on: not as MDX, then not converted, then only as a file to download. */
export type Setbacks = Map<string, number>;

/** It would keep the heading below it from being the title. */
const withoutSpacer = (text: string) =>
  text.replace(/^&nbsp;\n+(?=# )/m, (spacer, at: number) =>
    headingOf(`${text.slice(0, at)}# x`) === "x" ? "" : spacer,
  );

export class Pages implements Workshop {
  readonly all = new Map<OldPage, NewPage>();
  /** By their new paths: an old file to copy, or a text. */
  readonly files = new Map<string, { from: string } | { text: string }>();
  /** The old files that are copied. */
  readonly used = new Set<string>();
  private readonly byFile: Map<string, OldPage>;
  private readonly open = new Set<OldPage>();
  readonly anchors: Set<string>;

  constructor(
    readonly site: CopiedSite,
    readonly repository: Repository,
    readonly target: string,
    readonly components: string[],
    readonly keepsScripts: boolean,
    private readonly setbacks: Setbacks,
  ) {
    this.byFile = new Map(site.pages.map((page) => [page.file, page]));
    this.anchors = new Set(
      site.pages
        .flatMap(({ body }) => body.match(/(?<=#)(?<=(?:\]\(|\]: |href=")\S{0,200}#)[^\s)"#]+/g) ?? [])
        .map(decodeText),
    );
  }

  /** The edition whose folder holds a file, and the way to it from there. Undefined for a file outside all. */
  private locate(file: string): { top: string; own: string } | undefined {
    const { folder, editions = [] } = this.site;
    // Translations with a suffix share the original's folder, and so its files.
    const edition = editions
      .filter((each) => each.folder !== folder && isInside(file, each.folder))
      .sort((a, b) => b.folder.length - a.folder.length)[0];
    const base = edition?.folder ?? folder;
    return isInside(file, base) ? { top: topOf(edition), own: posix.relative(base, file) } : undefined;
  }

  private placeOf(file: string): string {
    const { builtIn } = this.site;
    if (builtIn && isInside(file, builtIn)) return `${IMPORTED}/${posix.relative(builtIn, file)}`;
    const { top, own = "" } = this.locate(file) ?? {};
    const isAmongPages =
      top !== undefined &&
      // Code would be linted and checked as the site's own.
      !PAGE_EXTENSION.test(own) &&
      !/\.([cm]?[jt]sx?|vue|svelte|astro)$/.test(own) &&
      !/(^|\/)(\.|node_modules\/|table-of-contents|_category_)/.test(
        own.replace(/^\.gitbook\/(?=.*\.(png|jpe?g|gif|svg|webp)$)/i, ""),
      );
    return isAmongPages
      ? posix.join(top, own)
      : `${IMPORTED}/${posix.relative(this.repository.top, file).replace(/(?<=^|\/)(\.|(?=node_modules\/))/g, "_")}`;
  }

  copy(file: string, text?: string): string {
    const path = this.placeOf(file);
    this.used.add(file);
    if (text !== undefined || !this.files.has(path))
      this.files.set(path, text === undefined ? { from: file } : { text });
    return path;
  }

  add(name: string, text: string): string {
    this.files.set(`${IMPORTED}/${name}`, { text });
    return `${IMPORTED}/${name}`;
  }

  partial(file: string, user: OldPage): string | undefined {
    const { top, own = "" } = this.locate(file) ?? {};
    const isHidden = top !== undefined && /(^|\/)_/.test(own) && !/(^|\/)\./.test(own);
    const page =
      this.byFile.get(file) ?? readPage(this.repository, file, isHidden ? posix.join(top, own) : this.placeOf(file));
    if (!page || this.open.has(page)) return undefined;
    const isNew = !this.byFile.has(file);
    this.byFile.set(file, page);
    const converted = this.convert(page);
    if (isNew) converted.user = this.all.get(user)?.user ?? user;
    return page.path;
  }

  convert(old: OldPage): NewPage {
    if (this.all.has(old)) return this.all.get(old)!;
    this.open.add(old);
    const setback = this.setbacks.get(old.file) ?? 0;
    const conversion = new Conversion(old, this, setback === 0);
    let body = old.body;
    try {
      if (setback < 2) {
        const text = defineReferences(
          withoutSpacer(keepIconsInline(withSoundFrames(this.site.convert(body, conversion)))),
        );
        body = conversion.comments.write(conversion.isMdx ? text : withoutScripts(text, conversion), conversion.isMdx);
        if (conversion.isMdx && !this.keepsScripts) insistOnLiterals(body, this.site);
      } else if (setback > 2)
        body = `This page could not be imported. [Its source](${encodeURI(conversion.wayTo(this.add(`${old.path}.txt`, old.body)))}) is kept.\n`;
    } catch (error) {
      stopIfRefused(error, this.repository.shown(old.file));
      this.open.delete(old);
      this.setbacks.set(old.file, setback + 1);
      this.repository.report(
        "unreadable",
        old.file,
        `${setback === 0 ? "Its first conversion failed" : "It is copied as it is"}: ${messageOf(error).split("\n")[0]}.`,
      );
      return this.convert(old);
    }
    this.open.delete(old);
    const { isMdx, comments, converted } = conversion;
    if (isMdx !== /\.mdx$/i.test(old.path)) old.path = `${stemOf(old.path)}.${isMdx ? "mdx" : "md"}`;
    this.all.set(old, { old, body, isMdx, converted, comments: comments.all });
    return this.all.get(old)!;
  }
}
