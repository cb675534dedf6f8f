import { posix } from "node:path";
import { encodePath } from "../base/urls";
import type { Options } from "../options";
import { realPath } from "./disk";
import { commitDates, ignoredFiles, repositoryOf } from "./git";
import type { PageSource } from "./types";

/** Where a file really is: after following links, and in the innermost repository. */
interface Origin {
  repository?: string;
  path: string;
}

/** When each page was last changed, and where it is edited. Git is asked once, about the pages that exist at the start. */
export class History {
  private readonly top: string;
  private readonly repositories = new Map<string, string | undefined>();
  private readonly dates = new Map<string, string | undefined>();
  private readonly ignored = new Set<string>();

  constructor(
    pages: PageSource[],
    site: string,
    private readonly options: Pick<Options, "lastUpdated" | "editUrl">,
  ) {
    this.top = repositoryOf(realPath(site)) ?? realPath(site);
    const byRepository = new Map<string, Map<PageSource, string>>();
    for (const page of pages.filter((each) => options.editUrl || this.wantsCommitDate(each))) {
      const { repository, path } = this.originOf(page);
      if (!repository) continue;
      if (!byRepository.has(repository)) byRepository.set(repository, new Map());
      byRepository.get(repository)!.set(page, posix.relative(repository, path));
    }
    for (const [repository, files] of byRepository) {
      const names = [...files.values()];
      const dates = [...files.keys()].some((page) => this.wantsCommitDate(page))
        ? commitDates(repository, names)
        : undefined;
      const ignored = options.editUrl && repository === this.top ? ignoredFiles(repository, names) : undefined;
      for (const [{ path }, name] of files) {
        this.dates.set(path, dates?.get(name.normalize("NFC")));
        if (ignored?.has(name)) this.ignored.add(path);
      }
    }
  }

  private wantsCommitDate({ document }: PageSource): boolean {
    return (document.settings.lastUpdated ?? this.options.lastUpdated) === true;
  }

  private originOf(source: PageSource): Origin {
    let { path } = source;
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
    const { repository = this.top, path } = this.originOf(source);
    const inRepository = posix.relative(this.top, path);
    const isThere =
      repository === this.top && !this.ignored.has(source.path) && !/^\.\.\/|(^|\/)node_modules\//.test(inRepository);
    return isThere ? editUrl.replace(/\/?$/, "/") + encodePath(inRepository) : undefined;
  }
}
