import { posix } from "node:path";
import { isInside } from "../base/paths";
import { encodePath } from "../base/urls";
import type { Options } from "../options";
import { realPath } from "./disk";
import { ignoredFiles, lastCommits, repositoryOf } from "./git";
import type { Checkout, PageSource } from "./types";

/** Where a file really is: after following links, and in the innermost repository. */
interface Origin {
  repository?: string;
  /** For a file of a version from git. */
  commit?: string;
  path: string;
}

/** When each page was last changed, and where it is edited. Git is asked once, about the pages that exist at the start. */
export class History {
  private readonly top: string;
  private readonly repositories = new Map<string, string | undefined>();
  private readonly origins = new WeakMap<PageSource, Origin>();
  private readonly dates = new Map<string, string | undefined>();
  private readonly ignored = new Set<string>();

  constructor(
    pages: PageSource[],
    site: string,
    private readonly options: Pick<Options, "lastUpdated" | "editUrl">,
    private readonly checkouts: Checkout[] = [],
  ) {
    this.top = repositoryOf(realPath(site)) ?? realPath(site);
    const groups = new Map<string, Origin & { files: Map<PageSource, string> }>();
    for (const page of pages.filter((each) => options.editUrl || this.wantsCommitDate(each))) {
      const origin = this.originOf(page);
      const key = `${origin.repository} ${origin.commit}`;
      if (!origin.repository) continue;
      if (!groups.has(key)) groups.set(key, { ...origin, files: new Map() });
      groups.get(key)!.files.set(page, posix.relative(origin.repository, origin.path));
    }
    for (const { repository = "", commit, files } of groups.values()) {
      const names = [...new Set(files.values())];
      const commits = [...files.keys()].some((page) => this.wantsCommitDate(page))
        ? lastCommits(repository, names, commit)
        : undefined;
      const ignored =
        options.editUrl && repository === this.top && !commit ? ignoredFiles(repository, names) : undefined;
      for (const [{ path }, name] of files) {
        this.dates.set(path, commits?.get(name.normalize("NFC"))?.date);
        if (ignored?.has(name)) this.ignored.add(path);
      }
    }
  }

  private wantsCommitDate({ document }: PageSource): boolean {
    return (document.settings.lastUpdated ?? this.options.lastUpdated) === true;
  }

  private originOf(source: PageSource): Origin {
    if (!this.origins.has(source)) this.origins.set(source, this.locate(source.path));
    return this.origins.get(source)!;
  }

  private locate(path: string): Origin {
    const checkout = this.checkouts.find(({ folder }) => isInside(path, folder));
    if (checkout) return { ...checkout, path: checkout.repository + path.slice(checkout.folder.length) };
    try {
      path = realPath(path);
    } catch {
      // In develop it may have just been deleted.
    }
    const folder = posix.dirname(path);
    if (!this.repositories.has(folder)) this.repositories.set(folder, repositoryOf(folder));
    return { repository: this.repositories.get(folder), path };
  }

  dateOf(source: PageSource | undefined): string | undefined {
    if (source && this.wantsCommitDate(source)) return this.dates.get(source.path);
    const written = source?.document.settings.lastUpdated;
    return typeof written === "string" ? written : undefined;
  }

  /** The option `editUrl` speaks for the site's repository, so a file that is not in that has no link. */
  editUrlOf(source: PageSource): string | undefined {
    const written = source.document.settings.editUrl;
    const { editUrl } = this.options;
    if (written !== undefined || !editUrl) return written || undefined;
    const { repository = this.top, path, commit } = this.originOf(source);
    const inRepository = posix.relative(this.top, path);
    const isThere =
      repository === this.top &&
      !commit &&
      !this.ignored.has(source.path) &&
      !/^\.\.\/|(^|\/)node_modules\//.test(inRepository);
    return isThere ? editUrl.replace(/\/?$/, "/") + encodePath(inRepository) : undefined;
  }
}
