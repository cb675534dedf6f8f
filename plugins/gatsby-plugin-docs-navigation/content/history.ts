import { posix } from "node:path";
import { isInside } from "../base/paths";
import { Problems, type Place } from "../base/problems";
import { encodePath } from "../base/urls";
import type { Options } from "../options";
import { realPath } from "./disk";
import { Clone, GitFailure, orFailure, repositoryOf } from "./git";
import type { Checkout, PageSource, Setup } from "./types";

/** Where a file really is: after following links, and in the innermost repository. */
interface Origin {
  repository?: string;
  /** For a file of a version from git. */
  commit?: string;
  path: string;
}

/** When each page was last changed, and where it is edited. Git is asked once, about the pages that exist at the start. */
export class History {
  /** Why there are no dates, once for each repository. */
  readonly problems = new Problems();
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
    placeOfOption?: Setup["placeOfOption"],
  ) {
    this.top = repositoryOf(realPath(site)) ?? realPath(site);
    const groups = new Map<string, Origin & { pages: PageSource[] }>();
    for (const page of pages.filter((each) => options.editUrl || this.wantsCommitDate(each))) {
      const origin = this.originOf(page);
      const key = `${origin.repository} ${origin.commit}`;
      if (!origin.repository) continue;
      if (!groups.has(key)) groups.set(key, { ...origin, pages: [] });
      groups.get(key)!.pages.push(page);
    }
    const told = new Set<string>();
    for (const { repository = "", commit, pages: own } of groups.values()) {
      const clone = Clone.around(repository);
      const dated = own.find((page) => this.wantsCommitDate(page));
      const lack = clone && orFailure(() => this.ask(clone, own, commit));
      if (!lack || told.has(repository)) continue;
      told.add(repository);
      const option = dated ? "lastUpdated" : "editUrl";
      const place: Place = (options[option] && placeOfOption?.([option])) || { file: dated?.file ?? "", line: 1 };
      const effect = dated ? "Pages have no date from git" : "Pages that git ignores may have an edit link";
      const reason = lack instanceof GitFailure ? lack.report : lack.reason;
      this.problems.advise(place, `${effect}: ${reason}.`, lack.repair);
    }
  }

  /** Notes what git knows of the pages. Returns why it knows no dates, if it does not. */
  private ask(clone: Clone, pages: PageSource[], commit?: string): { reason: string; repair: string } | undefined {
    if (this.options.editUrl && clone.top === this.top && !commit)
      for (const page of pages) if (clone.ignores(this.originOf(page).path)) this.ignored.add(page.path);
    if (!pages.some((page) => this.wantsCommitDate(page))) return undefined;
    const names = new Map(pages.map((page) => [page.path, posix.relative(clone.top, this.originOf(page).path)]));
    const commits = clone.lastCommits([...new Set(names.values())], commit);
    if (!commits)
      return { reason: "the clone is shallow", repair: `Run "${clone.commandToDeepen()}" before the build.` };
    for (const [path, name] of names) this.dates.set(path, commits.get(name.normalize("NFC"))?.date);
    return undefined;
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

export const historyOf = (
  editions: { model: { content: { pages: PageSource[] } }; checkout?: Checkout }[],
  { site, options, placeOfOption }: Setup,
): History =>
  new History(
    editions.flatMap(({ model }) => model.content.pages),
    site,
    options,
    editions.flatMap(({ checkout }) => checkout ?? []),
    placeOfOption,
  );
