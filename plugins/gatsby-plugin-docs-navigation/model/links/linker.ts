import { posix } from "node:path";
import { didYouMean, nearest } from "../../base/nearest";
import { PAGE_EXTENSION } from "../../base/paths";
import type { Place, Problems } from "../../base/problems";
import { decodePath, decodeText, encodePath, isExternal, splitUrl } from "../../base/urls";
import type { FileFacts } from "../../content/disk";
import type { Content } from "../../content/read";
import type { Source } from "../../content/scan";
import { folderOf, keyOf } from "../pages/locate";
import { toSegment, type Delimiters } from "../pages/names";
import { anchorsOf } from "../pages/outline";
import type { Page } from "../pages/page";
import { ASSETS_FOLDER } from "../pages/reserved";
import type { Origin, Resolver, Target } from "./resolve";

export interface Link {
  /** Without the path prefix. For a link that leads nowhere, as it was written. */
  url: string;
  found: boolean;
  /** The page, when the link names a whole one. */
  page?: Page;
  file?: FileFacts;
}

export interface Request {
  target: string;
  from: Origin;
  place: Place;
  /** What the message calls it. */
  kind: "link" | "file" | "entry" | "menu URL";
  /** The page that holds it, for a link that is only an anchor. */
  page?: Page;
}

/** Turns what authors write into URLs, reports what leads nowhere, and lists the files to publish. */
export class Linker {
  /** The path on disk for each URL. */
  readonly assets = new Map<string, string>();
  private readonly anchors = new Map<Page, ReturnType<typeof anchorsOf>>();

  constructor(
    private readonly resolver: Resolver,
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
    if (path === "") return { url: query + this.anchor(anchor, page, request, problems), found: true };

    // `c#.md` and `what?.md` are names of files, however much they look like an anchor and a query.
    const literal =
      path !== target && PAGE_EXTENSION.test(target) ? this.resolver.resolve(decodePath(target), from) : undefined;
    if (literal?.type === "page") return { url: literal.page.url, found: true, page: literal.page };

    const found = this.resolver.resolve(decodePath(path), from);
    if (found?.type === "page") {
      const rest = query + this.anchor(anchor, found.page, request, problems);
      return { url: found.page.url + rest, found: true, page: rest === "" ? found.page : undefined };
    }
    if (found?.type === "file") {
      const file = this.content.disk.describe(found.path);
      return {
        url: encodePath(found.url ?? this.publish(found.path, file)) + target.slice(path.length),
        found: true,
        file,
      };
    }
    if (found?.type === "other") return { url: target, found: true };
    this.reportMissing(decodePath(path), found, request, problems);
    return { url: target, found: false };
  }

  private publish(path: string, { hash }: FileFacts): string {
    const { name, ext } = posix.parse(path);
    const url = `/${ASSETS_FOLDER}/${toSegment(name).slice(0, 60) || "file"}-${hash}${toSegment(ext)}`;
    this.assets.set(url, path);
    return url;
  }

  private anchor(
    written: string | undefined,
    page: Page | undefined,
    { target, place }: Request,
    problems: Problems,
  ): string {
    if (!written) return "";
    const anchor = decodeText(written);
    if (!page || page.kind === "code" || anchor.startsWith(":~:")) return `#${written}`;
    let anchors = this.anchors.get(page);
    if (!anchors && page.source) this.anchors.set(page, (anchors = anchorsOf(page.source, this.content)));
    const id = anchors?.find(anchor);
    if (id !== undefined) return `#${id.replaceAll("%", "%25")}`;
    if (anchor.toLowerCase() !== "top") {
      const ids = [...(anchors?.ids ?? [])];
      const match = nearest(anchor, ids) ?? ids.find((each) => each.startsWith(`${anchor.toLowerCase()}-`));
      const repair = didYouMean(match && `#${match}`, "Add the heading, or remove the anchor.");
      problems.warn(
        place,
        `The anchor of "${decodeText(target)}" matches no heading in ${page.source?.file ?? page.url}.`,
        repair,
      );
    }
    return `#${written}`;
  }

  private reportMissing(
    path: string,
    found: Target | undefined,
    { target, from, place, kind }: Request,
    problems: Problems,
  ): void {
    const subject = `The ${kind} "${decodeText(target)}"`;
    if (found?.type === "draft") {
      // A list may name a draft ahead of time. A link in a published page would be dead.
      if (kind !== "entry")
        problems.warn(place, `${subject} leads to a draft, ${found.file}.`, "Publish the draft, or remove the link.");
      return;
    }
    if (found?.type === "private") {
      const fault = `${subject} names ${posix.relative(this.content.site, found.path)}, which is not published.`;
      return problems.warn(place, fault, "Move it under a root or into static/, or link to its web address.");
    }
    const name = posix.basename(path);
    if (kind === "file" || (kind === "link" && /\.(?!mdx?$|markdown$|html?$)[a-z]\w{1,4}$/i.test(name))) {
      const match = nearest(name, this.content.disk.list(posix.dirname(posix.join(from.disk, path))));
      const repair = didYouMean(
        match && path.slice(0, -name.length) + match,
        "Put the file beside the page or in static/.",
      );
      return problems.warn(place, `${subject} matches no file.`, repair);
    }
    const spell = (page: Page) => {
      if (path.startsWith("/") || !page.source) return page.url;
      const relative = posix.relative(from.disk, page.source.path).replace(/^(?!\.\.\/)/, "./");
      return PAGE_EXTENSION.test(path) ? relative : relative.replace(PAGE_EXTENSION, "");
    };
    const namesakes = path.includes("/") ? [] : this.resolver.index.named(path);
    if (namesakes.length > 1) {
      return problems.warn(
        place,
        `${subject} matches several pages.`,
        `Write one of: ${namesakes.slice(0, 5).map(spell).join(", ")}.`,
      );
    }
    const match = this.resolver.index.closest(
      posix.join("/", path.startsWith("/") ? "" : from.folder, path),
      kind === "entry",
    );
    const otherwise = path.startsWith("/")
      ? 'Correct it, or list it in "otherUrls" if something else serves it.'
      : "Correct it, or add the page.";
    problems.warn(place, `${subject} matches no page.`, didYouMean(match && spell(match), otherwise));
  }
}
