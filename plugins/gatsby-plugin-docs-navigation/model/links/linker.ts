import { posix } from "node:path";
import { toSegment, type Delimiters } from "../../base/names";
import { PAGE_EXTENSION } from "../../base/paths";
import type { Place, Problems } from "../../base/problems";
import { decodePath, encodePath, isExternal, splitUrl } from "../../base/urls";
import type { FileFacts } from "../../content/disk";
import type { Content, Source } from "../../content/types";
import { folderOf, keyOf } from "../pages/locate";
import type { Page } from "../pages/page";
import { ASSETS_FOLDER } from "../pages/reserved";
import { Anchors, madePageAt } from "./anchors";
import { reportMissing } from "./missing";
import type { AnyResolver } from "./resolve";
import type { Link, Origin, Request } from "./types";

/** GitHub Pages drops a name that starts with "_" or ".". */
export const assetName = (name: string): string =>
  toSegment(name)
    .replace(/^[_.]+/, "")
    .slice(0, 60) || "file";

/** Turns what authors write into URLs, reports what leads nowhere, and lists the files to publish. */
export class Linker {
  /** The path on disk for each URL. */
  readonly assets = new Map<string, string>();
  private readonly anchors = new Anchors();

  constructor(
    private readonly resolver: AnyResolver,
    private readonly content: Content,
    private readonly delimiters: Delimiters,
  ) {}

  originOf(source: Source, page?: Page): Origin {
    const folder = page?.folder.join("/") ?? keyOf(folderOf(source, this.delimiters));
    return { disk: posix.dirname(source.path), root: source.root.path, folder, key: page?.key ?? folder };
  }

  /** For links in the site's configuration. */
  get siteOrigin(): Origin {
    const root = this.content.roots[0]?.path ?? this.content.site;
    return { disk: root, root, folder: "", key: "" };
  }

  link(request: Request, problems: Problems): Link {
    const { target, from, page } = request;
    if (isExternal(target)) return { url: target, found: true };
    // Docusaurus's mark for a link that must be left alone.
    if (target.startsWith("pathname://")) return { url: target.slice("pathname://".length), found: true };
    const { path, query, anchor } = splitUrl(target);
    const own = path === "" && madePageAt(page, anchor);
    if (own) return { url: own.url, found: true, page: own };
    if (path === "") return { url: query + this.anchors.resolve(anchor, page, request, problems), found: true };

    // `c#.md` and `what?.md` are names of files, however much they look like an anchor and a query.
    const literal =
      path !== target && PAGE_EXTENSION.test(target) ? this.resolver.resolve(decodePath(target), from) : undefined;
    if (literal?.type === "page")
      return { url: literal.page.url, found: true, page: literal.isForeign ? undefined : literal.page };

    const found = this.resolver.resolve(decodePath(path), from);
    if (found?.type === "page") {
      const made = madePageAt(found.page, anchor);
      const to = made ?? found.page;
      const rest = query + (made ? "" : this.anchors.resolve(anchor, to, request, problems));
      const whole = found.isForeign ? { label: to.label.value } : { page: to };
      return { url: to.url + rest, found: true, ...(rest === "" && whole) };
    }
    if (found?.type === "file") {
      const file = this.content.disk.describe(found.path);
      if (!found.url) this.warnIfPrivate(found.path, request.place, problems);
      return {
        url: encodePath(found.url ?? this.publish(found.path, file)) + target.slice(path.length),
        found: true,
        file: { ...file, path: found.path },
      };
    }
    if (found?.type === "other") return { url: found.url ?? target, found: true };
    reportMissing(decodePath(path), found, request, this.resolver, problems);
    return { url: target, found: false };
  }

  /** For a file that is published although it looks private. */
  warnIfPrivate(path: string, place: Place, problems: Problems): void {
    const { publishing, site } = this.content;
    const doubt = publishing.doubt(path);
    if (doubt)
      problems.advise(
        place,
        `This publishes ${posix.relative(site, path)}, although ${doubt.fault}.`,
        'Remove it here, or name the file in the option "allowedFiles".',
      );
  }

  /** The URL of a file that is to be published. */
  publish(path: string, { hash }: FileFacts): string {
    const { name, ext } = posix.parse(path);
    const url = `/${ASSETS_FOLDER}/${assetName(name)}-${hash}${toSegment(ext)}`;
    this.assets.set(url, path);
    return url;
  }
}
