// The files of a built site, under the same rule of what may be published as the old project's.
import { decodePath, isExternal, splitUrl } from "gatsby-plugin-docs-navigation/tools";
import { Findings } from "../old/findings";
import { Repository } from "../old/repository";
import { Styles } from "../old/styles";
import { layOutNext } from "./next";

export const HTML_FILE = /\.html?$/i;
const PUBLIC_KINDS = ["outside", "private", "unreadable"] as const;

export class BuiltFolder {
  /** From the folder, each with a slash before it. */
  readonly paths: Set<string>;
  readonly top: string;
  private readonly repository: Repository;

  /** A build is often ignored by git, or lies outside the repository, so it has a reader of its own. */
  constructor(
    given: string,
    site: string,
    private readonly findings: Findings,
    allowed: string[] = [],
  ) {
    const open = (folder: string) => new Repository(folder, site, new Findings(), allowed);
    const top = (this.top = layOutNext(given, open) ?? given);
    this.repository = open(top);
    this.paths = new Set(this.repository.list(top).map((path) => `/${path}`));
    // A theme's own files are often links to a package's, and none of them is wanted.
    for (const kind of PUBLIC_KINDS)
      for (const { what, ...place } of this.repository.findings.of(kind))
        if (HTML_FILE.test(place.file)) findings.add(kind, place, what);
  }

  shown = (path = ""): string => this.repository.shown(this.top + path);

  text = (path: string): string | undefined =>
    this.paths.has(path) ? this.repository.text(this.top + path) : undefined;

  /** The path of the file that a static host gives for a URL. */
  pathAt(url: string): string | undefined {
    const path = decodePath(splitUrl(url).path);
    const stem = path.replace(/\/$/, "");
    return [path, `${stem}/index.html`, `${stem}.html`, `${stem}/index.htm`].find((each) => this.paths.has(each));
  }

  /** False for a link into the site that nothing answered. */
  works = (url: string): boolean => !url.startsWith("/") || isExternal(url) || this.pathAt(url) !== undefined;

  /** The file for a URL that a page shows or links to. One that is there and may not be published is reported. */
  fileAt(url: string): string | undefined {
    const path = this.pathAt(url);
    if (path) return this.top + path;
    const wanted = decodePath(splitUrl(url).path);
    const reason = this.repository.refusal(this.top + wanted) ?? (/\/\./.test(wanted) && "its name starts with a dot");
    if (reason) this.findings.add("private", { file: this.shown(wanted), line: 1 }, `It is not copied: ${reason}.`);
    return undefined;
  }

  styles = (urls: string[] = []): Styles =>
    new Styles(
      urls.flatMap((url) => (this.pathAt(url) ? this.top + this.pathAt(url) : [])),
      this.repository,
    );

  unreadable = (path: string, fault: string): void =>
    this.findings.add("unreadable", { file: this.shown(path), line: 1 }, fault);
}
