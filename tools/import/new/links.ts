// Finds the links of a converted page, and rewrites those that would lead elsewhere here than they did there.
import {
  decodePath,
  encodePath,
  isExternal,
  isFields,
  PAGE_EXTENSION,
  Problems,
  splitUrl,
  type Model,
} from "gatsby-plugin-docs-navigation/tools";
import type { Nodes } from "mdast";
import { posix } from "node:path";
import { linkBetween } from "../old/pages";
import type { OldPage } from "../old/types";
import { editOf, type Edit } from "../text/edits";
import { innerRange, rangeOf, sourceOf, type Range } from "../text/parse";
import { plainUrl } from "./editions";
import type { NewPage, Pages } from "./pages";
import { linkTo, type Keys } from "./places";
import type { Target, Targets } from "./targets";

/** The range is that of the path, without its query and anchor. */
export interface Link extends Range {
  url: string;
}

const DESTINATION = /\]\(\s*(?:<([^<>\n]*)>|([^\s]*?))(?:\s+(?:"[^]*"|'[^]*'|\([^]*\)))?\s*\)$/dg;
const ATTRIBUTE =
  /<!--[^]*?-->|(?<=\s)(?:href|to|src|poster|data|(src[sS]et))\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>{]+))/dg;

function linksOf(node: Nodes, text: string): Link[] {
  const { start } = rangeOf(node);
  const link = (url: string, at: number, written: string) => ({
    url,
    start: start + at,
    end: start + at + written.search(/(?<!&)#|\?|$/),
  });
  if (node.type === "link" || node.type === "image") {
    DESTINATION.lastIndex = node.type === "link" && node.children.length > 0 ? innerRange(node).end - start : 0;
    const match = DESTINATION.exec(sourceOf(text, node));
    const group = match?.[1] === undefined ? 2 : 1;
    return match ? [link(node.url, match.indices![group]![0], match[group]!)] : [];
  }
  if (node.type === "definition") {
    const [whole, written] = /^[^]*?\]:\s*(?:<(?=[^>]*>))?((?<=<)[^>]*|\S*)/.exec(sourceOf(text, node))!;
    return [link(node.url, whole.length - written!.length, written!)];
  }
  const isElement = node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
  if (node.type !== "html" && !isElement) return [];
  const source = text.slice(start, isElement ? innerRange(node).start : rangeOf(node).end);
  return [...source.matchAll(ATTRIBUTE)].flatMap((match) => {
    const group = [2, 3, 4].find((index) => match[index] !== undefined);
    const parts = group
      ? match[group]!.matchAll(match[1] ? /(?<=^|,\s*)[^\s,][^,]*?(?=\s+[\d.]+[wx]\s*(,|$)|\s*(,|$))/g : /.+/g)
      : [];
    return [...parts].map(({ 0: written, index }) =>
      link(written.replaceAll("&amp;", "&"), match.indices![group!]![0] + index, written),
    );
  });
}

export const findLinks = (text: string, nodes: Nodes[]): Link[] => nodes.flatMap((node) => linksOf(node, text));

/** How other generators start the anchors of footnotes and of a page's top, and how we do. */
const ANCHORS = [
  ["#fn:", "#user-content-fn-"],
  ["#fnref:", "#user-content-fnref-"],
  ["#_top", "#top"],
] as const;
/** Starts a link that was copied from built HTML, before its old URL. No author spelt it, so it is always written anew. */
export const FROM_BUILD = "built:";
const COPIED_LINK = new RegExp(`^${FROM_BUILD}.*|(?<=href=")${FROM_BUILD}[^"]*`, "g");
const FRONTMATTER = ["hero", "features", "prev", "next", "image"];

export class Links {
  /** The pages that another links to. */
  readonly linked = new Set<OldPage>();
  private readonly found = new Map<string, Target | undefined>();

  constructor(
    private readonly pages: Pages,
    private readonly targets: Targets,
    private readonly keys: Keys,
  ) {}

  /** Finds what a link meant, and has its file copied. */
  follow(url: string, { old, user }: NewPage): Target | undefined {
    const key = `${old.file}\n${url}`;
    if (!this.found.has(key)) {
      const { path } = splitUrl(url);
      // The conversion may have written the new place of a file already.
      const isDone =
        !path ||
        isExternal(url) ||
        url.startsWith("pathname:") ||
        (path.startsWith(".") &&
          this.pages.files.has(posix.join(posix.dirname(old.path), decodePath(path))) &&
          !this.pages.repository.isFile(posix.join(posix.dirname(old.file), decodePath(path))));
      const target = url.startsWith(FROM_BUILD)
        ? this.targets.atUrl(path.slice(FROM_BUILD.length))
        : isDone
          ? undefined
          : this.targets.find(url, old, ...(user ? [user] : []));
      if (target && "page" in target && !old.isUnused) this.linked.add(target.page);
      if (target && "file" in target && !target.url && !PAGE_EXTENSION.test(target.file)) this.pages.copy(target.file);
      this.found.set(key, target);
    }
    return this.found.get(key);
  }

  /** A link that climbs out of the site leads to its neighbours on the host, and the page may now lie deeper. */
  private beyondSite(url: string, { old }: NewPage): string | undefined {
    const { path } = splitUrl(url);
    const climbed =
      old.url && path.startsWith("../") && !PAGE_EXTENSION.test(path)
        ? posix.join(`.${old.url.replace(/[^/]*$/, "")}`, path)
        : "";
    const depth = this.keys.get(old)?.split("/").filter(Boolean).length ?? 0;
    return climbed.startsWith("../") && /(\.html?|\/[^./]*)$/.test(path)
      ? `pathname://${"../".repeat(depth)}${climbed}`
      : undefined;
  }

  /** The path to write in place of a link's, or undefined when it leads to the same as it is. */
  private pathFor(url: string, page: NewPage, model: Model): string | undefined {
    const target = this.follow(url, page);
    if (!target) return this.beyondSite(url, page);
    if ("file" in target && !target.url && PAGE_EXTENSION.test(target.file)) return undefined;
    const { path } = splitUrl(url);
    const root = `${model.content.site}/content/docs`;
    const holder = model.pages.byKey.get(this.keys.get(page.user ?? page.old) ?? "");
    const from = {
      ...(holder?.source ? model.linker.originOf(holder.source, holder) : model.linker.siteOrigin),
      disk: posix.dirname(posix.join(root, page.old.path)),
    };
    const follow = (written: string) =>
      model.linker.link({ target: written, from, place: { file: "", line: 1 }, kind: "link" }, new Problems());
    const now = follow(path);
    const tidy = (link: string) =>
      link
        .replace(/[()']/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)
        .replace(/%[89a-f][\da-f](%[\da-f]{2})+/gi, decodeURI);
    const relative = (to: string) => tidy(linkBetween(`${root}/${page.old.path}`, `${root}/${to}`));
    if ("page" in target) {
      const { edition } = page.user ?? page.old;
      const own = linkTo(this.pages.site, this.keys, target.page, edition);
      // The old link may have named the language of a page that had no translation.
      const isRight =
        !url.startsWith(FROM_BUILD) &&
        now.found &&
        (now.url === follow(own).url || (!target.page.edition && plainUrl(this.pages.site, now.url) === own));
      return isRight
        ? undefined
        : path.startsWith("/") || target.page.edition !== edition
          ? tidy(encodePath(own))
          : relative(target.page.path);
    }
    if (!("file" in target)) return target.url;
    if (target.url) return now.found && decodePath(now.url) === target.url ? undefined : tidy(encodePath(target.url));
    const copy = this.pages.copy(target.file);
    return now.file?.path === posix.join(root, copy) ? undefined : relative(copy);
  }

  mend(links: Link[], page: NewPage, model: Model): Edit[] {
    return links.flatMap(({ url, start, end }) => {
      // In a `srcset` a space ends the path.
      const isInSet = /src[sS]et=["'][^"']*$/.test(page.body.slice(Math.max(0, start - 300), start));
      const text =
        this.pathFor(url, page, model) ??
        (isInSet && !isExternal(url) ? page.body.slice(start, end).replaceAll(" ", "%20") : undefined);
      const [old, ours] = (!isExternal(url) && ANCHORS.find(([anchor]) => page.body.startsWith(anchor, end))) || [];
      return [...editOf({ start, end }, text), ...editOf({ start: end, end: end + (old?.length ?? 0) }, ours)];
    });
  }

  /** Follows the links in the frontmatter, and with a model mends them. */
  inFrontmatter(page: NewPage, model?: Model): void {
    const { fields, changes } = page.old;
    const mendUrl = (url: string) => {
      const path = this.follow(url, page) && model && this.pathFor(url, page, model);
      return path ? path + url.slice(splitUrl(url).path.length) : url;
    };
    const mend = (value: unknown, key: string, isWritten: boolean): unknown => {
      if (Array.isArray(value)) return value.map((each) => mend(each, key, isWritten));
      if (isFields(value))
        return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, mend(inner, name, isWritten)]));
      if (typeof value !== "string") return value;
      // What the import has set is right already, unless it was copied from the build.
      if (!isWritten) return value.replace(COPIED_LINK, mendUrl);
      return /^(link|src|file|light|dark|image)$/.test(key) ? mendUrl(value) : value;
    };
    for (const key of FRONTMATTER.filter((name) => name in fields || name in changes)) {
      const value = key in changes ? mend(changes[key], key, false) : mend(fields[key], key, true);
      if (model) changes[key] = value;
    }
  }
}
