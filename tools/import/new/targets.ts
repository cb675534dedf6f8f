// What a link meant on the old site.
import {
  decodePath,
  encodePath,
  isExternal,
  isInside,
  isMedia,
  PAGE_EXTENSION,
  splitUrl,
} from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { joinUrl, stemOf } from "../old/pages";
import { HIDDEN, type Repository } from "../old/repository";
import type { OldPage, OldSite } from "../old/types";
import { plainUrl, readUrl } from "./editions";

export type Target =
  | { page: OldPage }
  /** `url` is set for a file that was served as it is. */
  | { file: string; url?: string }
  /** Nothing that is imported: where the link should point now. */
  | { url: string };

const PUBLIC_DOT_FOLDER = /(?<=^|\/)\.(well-known|gitbook\/assets)\//;

const foldUrl = (url: string) =>
  joinUrl(decodePath(url))
    .replace(/(^|\/)index\.html?$|\.html?$/, "")
    .replace(/\/(index)?$/, "")
    .toLowerCase();

/** The path prefix, without a slash at its end. */
export function prefixOf({ prefix, siteUrl = "" }: OldSite): string {
  const path = prefix ?? (URL.canParse(siteUrl) ? new URL(siteUrl).pathname : "");
  return joinUrl(path.replace(/^https?:\/\/[^/]+/, "")).replace(/\/$/, "");
}

/** The start of an edit link, up to the branch. */
export const editBaseOf = ({ editUrl = "" }: OldSite): string | undefined =>
  /^https?:\/\/[\w.-]+(:\d+)?\/\S+?\/(edit|blob|tree)\/[^\s/{:]+(?=\/|$)/
    .exec(editUrl)?.[0]
    .replace(/\/(blob|tree)(?=\/[^/]+$)/, "/edit")
    .concat("/");

export class Targets {
  private readonly byUrl = new Map<string, OldPage>();
  private readonly byFile = new Map<string, OldPage>();
  /** The redirects to other sites. */
  private readonly away = new Map<string, string>();
  private readonly prefix: string;

  constructor(
    private readonly site: OldSite,
    private readonly repository: Repository,
  ) {
    this.prefix = prefixOf(site);
    const pages = site.pages.toSorted((a, b) => Number(b.isUnused ?? false) - Number(a.isUnused ?? false));
    for (const page of pages) for (const alias of page.aliases) this.byUrl.set(foldUrl(alias), page);
    for (const page of pages) {
      if (page.url) this.byUrl.set(foldUrl(page.url), page).set(page.url, page);
      this.byFile.set(page.file.toLowerCase(), page).set(stemOf(page.file).toLowerCase(), page);
    }
    for (const [from, to] of site.redirects ?? []) {
      if (isExternal(to)) this.away.set(foldUrl(from), `pathname://${encodePath(decodePath(from))}`);
      const target = this.byUrl.has(foldUrl(from)) ? undefined : this.find(to);
      if (target && "page" in target) this.byUrl.set(foldUrl(from), target.page);
    }
  }

  /** For a URL that is known to be one of the old site's. */
  atUrl(url: string): Target {
    const page = this.byUrl.get(decodePath(url)) ?? this.byUrl.get(foldUrl(url));
    return page ? { page } : { url };
  }

  private pageOnDisk(path: string): OldPage | undefined {
    const own = path.toLowerCase().replace(/\/$/, "");
    const stems = [own, stemOf(own).replace(/\.html?$/, ""), `${own}/readme`, `${own}/index`, `${own}/_index`];
    return (path.endsWith("/") ? stems.toReversed() : stems).map((stem) => this.byFile.get(stem)).find(Boolean);
  }

  /** Why a file that a link names must stay behind. */
  private whyPrivate(file: string, written: string, isStatic: boolean): string | undefined {
    if (this.repository.isAllowed(file)) return undefined;
    // The site itself may lie in a hidden folder.
    const own = [...(this.site.statics ?? []), this.site.folder].find((each) => isInside(file, each));
    const path = posix.relative(own ?? this.repository.top, file).replace(PUBLIC_DOT_FOLDER, "");
    // Projects keep the pictures of their README in a folder such as .github/.
    const hiddenPart = isMedia(file) && !isStatic ? posix.basename(path) : path;
    if (/(^|\/)\./.test(hiddenPart)) return HIDDEN;
    return isStatic || this.site.serves(file, written) ? undefined : "the old site did not serve it";
  }

  private fileTarget(file: string, written: string): Target | undefined {
    const { statics = [], folder } = this.site;
    if (this.site.copies?.has(file)) return { file, url: this.site.copies.get(file) };
    const served = statics.find((each) => isInside(file, each));
    const isPage = PAGE_EXTENSION.test(file) && !served;
    const reason = isPage ? undefined : this.whyPrivate(file, written, served !== undefined);
    if (reason) this.repository.keepBack(file, reason);
    if (served) return reason ? undefined : { file, url: file.slice(served.length) };
    const isAmongPages = [{ folder }, ...(this.site.editions ?? [])].some((each) => isInside(file, each.folder));
    const isSource = isPage || (!isMedia(file) && (reason !== undefined || !isAmongPages));
    const base = editBaseOf(this.site)?.replace(/\/edit(?=\/[^/]+\/$)/, "/blob");
    if (isSource && base) return { url: base + encodeURI(posix.relative(this.repository.top, file)) };
    return reason ? undefined : { file };
  }

  /** `from` are the page that holds the link and, for a partial, the page that takes it in. Without one, it is from the top. */
  find(written: string, ...from: OldPage[]): Target | undefined {
    const { statics = [], mount = "/", aliases = {} } = this.site;
    const { folder } = from.at(-1)?.edition ?? this.site;
    const folders = [...new Set([folder, (from.at(-1)?.original?.edition ?? this.site).folder])];
    const path = decodePath(splitUrl(written).path);
    const isAbsolute = path.startsWith("/");
    const bare = this.prefix && isInside(path, this.prefix) ? path.slice(this.prefix.length) || "/" : path;
    const pageUrl = from.at(-1)?.url;
    const urls = isAbsolute ? [bare, path] : [joinUrl(pageUrl?.replace(/[^/]*$/, "") ?? mount, path)];
    const served = urls.flatMap((url) => {
      const plain = plainUrl(this.site, url);
      const among = isInside(plain, mount) ? folders.map((each) => each + joinUrl(plain.slice(mount.length))) : [];
      return [...statics.flatMap((each) => [each + url, each + plain]), ...among];
    });
    const named = [
      ...(isAbsolute
        ? []
        : from
            .flatMap((page) => [page, page.original ?? []].flat())
            .map(({ file }) => posix.join(posix.dirname(file), path))),
      ...(/^\.\.?\//.test(path) && from.length > 0
        ? []
        : [...folders, ...statics, posix.dirname(folder), this.repository.top].map((base) => posix.join(base, bare))),
      ...Object.entries(aliases).flatMap(([start, base]) =>
        joinUrl(path).startsWith(start) && start === "/"
          ? posix.join(base, path)
          : path.startsWith(start)
            ? posix.join(base, path.slice(start.length))
            : [],
      ),
    ];

    // A language showed the original of what it lacked.
    const untranslated = urls.map((url) => {
      const { language } = readUrl(this.site, url);
      return language ? joinUrl(this.site.languages![0]!.folder, url.slice(language.folder.length + 1)) : url;
    });
    const byUrl = () =>
      [...urls, ...untranslated]
        .map((url) => this.byUrl.get(url) ?? this.byUrl.get(foldUrl(stemOf(url))))
        .find(Boolean);
    const byFile = () => [...named, ...served].map((each) => this.pageOnDisk(each)).find(Boolean);
    const file = () => this.repository.find(...(isAbsolute ? [...served, ...named] : [...named, ...served]));
    const isFile = /\.(?!html?$)\w+$/.test(path) && !PAGE_EXTENSION.test(path);
    const early = isFile ? file() : undefined;
    const page = early ? undefined : PAGE_EXTENSION.test(path) ? (byFile() ?? byUrl()) : (byUrl() ?? byFile());
    if (page) return { page };
    const found = early ?? file();
    if (found) return this.fileTarget(found, path);
    const away = urls.map((url) => this.away.get(foldUrl(url))).find(Boolean);
    if (away) return { url: away };
    if (from[0] && named[0] && !isAbsolute && /\.(?!html?$)\w+$/.test(path) && this.repository.refusal(named[0]))
      this.repository.report(
        this.repository.isOutside(named[0]) ? "outside" : "private",
        from[0].file,
        `"${written}" is not copied: ${this.repository.refusal(named[0])}.`,
        splitUrl(written).path,
      );
    return bare === path ? undefined : { url: bare };
  }
}
