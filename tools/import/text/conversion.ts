import { posix } from "node:path";
import type { Kind } from "../old/findings";
import type { Repository } from "../old/repository";
import type { OldPage, OldSite } from "../old/types";
import { Comments } from "./comments";
import type { Replacement } from "./edits";
import { keepText, type Tag } from "./tags";

/** What the conversions of all pages share. Paths in the new site are from content/docs/. */
export interface Workshop {
  repository: Repository;
  site: OldSite;
  /** The new site's folder, and the components that its pages need not import. */
  target: string;
  components: string[];
  /** Whether the old project's JavaScript may stay in use. */
  keepsScripts: boolean;
  /** Has an old file copied, or written with another text, and gives its new path. */
  copy(file: string, text?: string): string;
  /** Adds a file that the importer made. */
  add(name: string, text: string): string;
  /** Has a file of Markdown converted for other pages to take in. Undefined in a circle. */
  partial(file: string, user: OldPage): string | undefined;
  /** The anchors that any page links to. */
  anchors: Set<string>;
}

/** The work on one page. */
export class Conversion {
  readonly comments = new Comments();
  readonly converted: string[] = [];
  isMdx = false;

  /** `mayBeMdx` is off for the second try, after the page has failed as MDX. */
  constructor(
    readonly page: OldPage,
    readonly workshop: Workshop,
    readonly mayBeMdx: boolean,
  ) {}

  get repository(): Repository {
    return this.workshop.repository;
  }

  /** Counts something for the summary, and passes its new text on. */
  did<T>(what: string, result: T): T {
    this.converted.push(what);
    return result;
  }

  /** A comment with this source, which the report lists. */
  leave = (kind: Kind, source: string, reason?: string): string => this.comments.add({ kind, source, reason });

  /** A comment for what readers never saw. */
  aside = (source: string): string => this.comments.add({ source });

  /** For a tag that cannot be converted. Its end is a comment too, but is not listed. */
  leaveTag = (kind: Kind, tag: Tag): Replacement =>
    keepText(tag, (source) => (source === tag.opening || tag.isInCode ? this.leave(kind, source) : this.aside(source)));

  /** The way from this page to a new path. */
  wayTo = (path: string): string =>
    posix
      .relative(`/content/docs/${posix.dirname(this.page.path)}`, `/content/docs/${path}`)
      .replace(/^(?!\.\.\/)/, "./");

  /** Copies an old file, and gives the way to it. */
  use = (file: string, text?: string): string => this.wayTo(this.workshop.copy(file, text));

  /** The path that a page means, from its own folder or by one of the site's aliases. */
  pathOf(written: string, from = this.page.file): string {
    const alias = Object.entries(this.workshop.site.aliases ?? {}).find(([start]) => written.startsWith(start));
    return alias ? posix.join(alias[1], written.slice(alias[0].length)) : posix.join(posix.dirname(from), written);
  }
}
