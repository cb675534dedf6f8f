// Takes text from the old build into a page, with the pictures and files that it names.
import {
  decodePath,
  encodePath,
  isExternal,
  isInside,
  locator,
  reservedUse,
  splitUrl,
  type Place,
} from "gatsby-plugin-docs-navigation/tools";
import type { Element } from "hast";
import { createHash } from "node:crypto";
import { posix } from "node:path";
import { plainUrl } from "../new/editions";
import { FROM_BUILD } from "../new/links";
import { inDocs, type Files } from "../new/site-files";
import { inOrderOfPlace } from "../old/findings";
import { madePage } from "../old/pages";
import type { OldPage } from "../old/types";
import type { Comment } from "../text/comments";
import type { Conversion } from "../text/conversion";
import { literal } from "../text/write";
import { linkedIds } from "./compare";
import { idOf } from "./content";
import { targetsIn } from "./facts";
import { HTML_FILE } from "./folder";
import { lineIn } from "./html";
import { hasHero, landingOf } from "./landing";
import { markdownOf, type Writing } from "./markdown/write";
import { MADE_FILE } from "./ours";
import type { BuiltSite } from "./read";
import type { BuiltPage } from "./types";

/** Other projects link to the names of an API through this file. */
const INVENTORY = "/objects.inv";

/** What may be taken from the build beside sources: its heading in the report, and what would keep it live. */
export const COPY_KINDS = {
  component: [
    "What components drew",
    "To keep one live, write the component in src/components/ and use it in the copy's place.",
  ],
  shortcode: [
    "What shortcodes, macros and plugins wrote",
    "To keep one live, put a variable, an include or a component in its place.",
  ],
  include: [
    "What came from other files",
    'To keep one live, include its file with "<<<" or "<!--@include: -->", or have its tool write Markdown to include.',
  ],
  layout: ["What templates drew around a page", "Edit it in the page from now on, or write a component for it."],
  page: [
    "Pages that code made",
    "To keep one live, have its tool write Markdown into content/docs/, or write a React page in src/pages/.",
  ],
  folder: ["What other tools wrote", "To keep one live, have its tool write to that place before each build."],
  sidebar: ["Sidebars", "Add new pages to them from now on, or replace a group's entries with its folder."],
  menu: ["Items of the menu", "Edit them there from now on."],
} as const;

export type CopyKind = keyof typeof COPY_KINDS;

export interface Copy extends Place {
  kind: CopyKind;
  what: string;
}

const COPIED = "Copied from the old build";
const FILE_OF = { sidebar: "content/docs/table-of-contents.json", menu: "content/menus.ts" };

export class Copies {
  /** What goes into static/, at its old URL. */
  readonly statics: Files = new Map();
  private readonly linked: (page: BuiltPage) => Set<string>;
  private readonly pageFiles: Set<string>;
  private readonly marks = new Map<OldPage, { kind: CopyKind; what: string; comment: Comment }[]>();
  private readonly others: Copy[] = [];

  constructor(private readonly build: BuiltSite) {
    this.linked = linkedIds(build);
    this.pageFiles = new Set(build.pages.map(({ file }) => file));
    if (build.folder.paths.has(INVENTORY)) this.serve(INVENTORY);
  }

  private serve(path: string): void {
    if (!MADE_FILE.test(path) && !reservedUse(path.slice(1).replace(/\/index\.html$/, "")))
      this.statics.set(`static${path}`, { from: this.build.folder.top + path });
  }

  /** `isFree` says whether a path is not in use here. */
  serveForeign(isFree: (path: string) => boolean = () => true): void {
    const { folder, foreign, needed } = this.build;
    for (const top of foreign) {
      const paths = [...folder.paths].filter((path) => isInside(path, top) && isFree(path));
      for (const path of paths) this.serve(path);
      if (paths.some((path) => HTML_FILE.test(path)))
        this.others.push({ kind: "folder", file: `static${top}`, line: 1, what: top });
    }
    for (const path of needed.filter(isFree)) this.serve(path);
  }

  /** Serves a file of the build at its old URL, and gives that. */
  picture(file: string): string {
    const path = file.slice(this.build.folder.top.length);
    this.serve(path);
    return encodePath(path);
  }

  note = (kind: keyof typeof FILE_OF, what: string): void =>
    void this.others.push({ kind, file: FILE_OF[kind], line: 1, what });

  /** Makes the comment for what was not imported the mark of its copy. */
  adopt({ page }: Conversion, comment: Comment, kind: CopyKind): void {
    this.marks.set(page, [
      ...(this.marks.get(page) ?? []),
      { kind, what: comment.source || (page.url ?? ""), comment },
    ]);
    comment.source = comment.source ? `${COPIED}, in place of: ${comment.source}` : `${COPIED}, where code made it.`;
    comment.kind = undefined;
  }

  /** A new mark, for a copy that takes the place of `source`. */
  mark(conversion: Conversion, kind: CopyKind, source = ""): string {
    const mark = conversion.aside(source);
    this.adopt(conversion, conversion.comments.all.at(-1)!, kind);
    return mark;
  }

  /** Before a page is converted again. */
  forget = (page: OldPage): void => void this.marks.delete(page);

  /** All that was marked, at its place in the finished files. */
  list(files: Files): Copy[] {
    const inPages = [...this.marks].flatMap(([{ path }, marks]) => {
      const file = inDocs(path);
      const { text = "" } = (files.get(file) ?? {}) as { text?: string };
      const [locate, searched] = [locator(text), new Map<string, number>()];
      return marks.flatMap(({ kind, what, comment }) => {
        const start = comment.text?.split("\n")[0];
        const at = start ? text.indexOf(start, searched.get(start)) : -1;
        searched.set(start!, at + 1);
        return at < 0 ? [] : { kind, file, line: locate(at).line, what };
      });
    });
    return [...inPages, ...this.others].sort(inOrderOfPlace);
  }

  anchorsOf = (page: BuiltPage): Set<string> =>
    new Set(targetsIn(page.content, this.linked(page)).map((node) => idOf(node)!));

  /** How a sidebar or a page links to a URL of the old site. */
  linkTo(url: string, start = ""): string {
    if (!url.startsWith("/") || isExternal(url)) return url;
    const { folder, redirects } = this.build;
    const file = folder.fileAt(url);
    const path = file?.slice(folder.top.length);
    if (!path || this.pageFiles.has(file!) || redirects.some(([from]) => folder.pathAt(from) === path))
      return start + url;
    this.serve(path);
    return `pathname://${url}`;
  }

  /** `depth` is that of the heading above a part, and is unset for a whole page. */
  write(content: Element, page: BuiltPage, conversion: Conversion, depth?: number): string {
    const { folder } = this.build;
    const { workshop, isMdx } = conversion;
    const hashOf = (text: string) => createHash("sha1").update(text).digest("hex").slice(0, 8);
    const writing: Writing = {
      anchors: this.anchorsOf(page),
      link: (url) => {
        const { path, anchor } = splitUrl(url);
        const isOwn = anchor && !isExternal(url) && folder.top + folder.pathAt(path) === page.file;
        return isOwn ? `#${anchor}` : this.linkTo(url, FROM_BUILD);
      },
      media(url) {
        if (!url.startsWith("/") || isExternal(url)) return url || undefined;
        const file = folder.fileAt(url);
        const { anchor } = splitUrl(url);
        return file && encodePath(conversion.use(file)) + (anchor ? `#${anchor}` : "");
      },
      drawing: (svg) => encodePath(conversion.wayTo(workshop.add(`drawings/${hashOf(svg)}.svg`, svg))),
      depth,
      isMdx,
      dollarMath: workshop.site.dollarMath,
    };
    const { fields, changes } = conversion.page;
    const isHome = plainUrl(workshop.site, page.url) === "/";
    if (!isHome || !(fields.hero ?? (fields.template === "splash" || hasHero(page.content))))
      return markdownOf(content, writing);
    const { hero, body } = landingOf(content, writing, fields.hero);
    if (hero) changes.hero = hero;
    return body;
  }

  /** A page of the old site to be written whole. `below` is the URL that its path starts from. */
  pageOf({ file, url, title, description, content }: BuiltPage, below = "/"): OldPage {
    const stem = posix.relative(below, decodePath(url).replace(HTML_FILE, ""));
    const isFolder =
      url.endsWith("/") && this.build.pages.some((other) => other.url !== url && other.url.startsWith(url));
    const path = stem === "" || isFolder ? posix.join(stem, "index.md") : `${stem}.md`;
    // Some generators repeat the site's on each page, or the page's first line.
    const isOwn = description !== this.build.description && !lineIn(content).includes(description?.slice(0, 40) ?? "");
    // Its words serve if no better text can be written.
    const body = `${literal(lineIn(content))}\n`;
    return madePage(file, path, { url, title, body, changes: { description: isOwn ? description : undefined } });
  }
}
