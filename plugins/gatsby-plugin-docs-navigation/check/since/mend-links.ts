// The links that a move has broken: those to the file, and those in it.
import { posix } from "node:path";
import { isInside, PAGE_EXTENSION } from "../../base/paths";
import { decodePath, splitUrl } from "../../base/urls";
import type { PageSource } from "../../content/types";
import { encodeTarget, targetKey, TARGETS } from "../../markdown/for-tools";
import { CODE_SPAN, directiveLines, isInIndentedBlock } from "../../markdown/parsing/literal-text";
import type { Model } from "../../model/build";
import type { Site } from "../../model/editions/build";
import { Resolver } from "../../model/links/resolve";
import type { Origin } from "../../model/links/types";
import { urlOf, type Page } from "../../model/pages/page";
import { openForEditing } from "./editing";
import { groupBy } from "./groups";
import type { Match } from "./likeness";
import type { Past } from "./past";
import { fileOf } from "./served";

/** For each file, the new path of each target in it, by its `targetKey`. */
export type Mends = Map<string, Map<string, string>>;

const resolverOf = ({ index, content, redirects }: Model) => new Resolver(index, content, redirects, []);

/** A relative path in the manner of `written`, which may leave out "./". */
function relativeLike(written: string, from: string, to: string): string {
  const path = posix.relative(from, to);
  return written.startsWith(".") && !path.startsWith("../") ? `./${path}` : path;
}

/** Whether a link names a file, as it must to work on GitHub too, and not a URL. */
const namesFile = (path: string) => /\.\w+$/.test(path) && !/\.html?$/i.test(path) && !/^(\/|@site\/)/.test(path);

function findInEdition(
  old: Model,
  model: Model,
  past: Past,
  successors: Map<Page, Match>,
  seen: Set<string>,
  mends: Mends,
): void {
  const { disk, site, repository } = model.content;
  const [then, now] = [resolverOf(old), resolverOf(model)];
  const clear = (page: Page) => (successors.get(page)?.isClear ? successors.get(page)!.page : undefined);
  const predecessors = groupBy([...old.pages.byKey.values()].filter(fileOf), clear);

  /** What a link led to then, as it is today. */
  function meant(path: string, origins: Origin[]): { page?: Page; file?: string } | undefined {
    const found = origins.map((origin) => then.resolve(path, origin)).find(Boolean);
    if (found?.type === "file") return found.url ? undefined : { file: disk.find(past.pathToday(found.path)) };
    const page = found?.type === "page" ? clear(found.page) : undefined;
    return page && { page, file: fileOf(page)?.path };
  }

  function mend(path: string, from: Origin, origins: Origin[]): string | undefined {
    const found = now.resolve(path, from);
    // The site forgives a path with an old order prefix or folder, but other tools do not.
    const isStale = namesFile(path) && !disk.find(posix.join(from.disk, path));
    if (found && !isStale) return undefined;
    const { page, file } = meant(path, origins) ?? {};
    const wasExact = origins.some((origin) => old.content.disk.find(posix.join(origin.disk, path)));
    if (found && !wasExact) return undefined;
    // On GitHub, a path from the top starts at the repository.
    if (file && path.startsWith("/") && old.content.disk.find(old.content.repository + path))
      return `/${posix.relative(repository, file)}`;
    if (page && (!file || path.startsWith("/")))
      return isInside(path, `/${model.pages.home.path}`) ? page.url : urlOf(page.key, model.rules.trailingSlash);
    if (!file) return undefined;
    if (path.startsWith("@site/")) return `@site/${posix.relative(site, disk.plain(file))}`;
    const relative = relativeLike(path, posix.dirname(disk.plain(`${from.disk}/x`)), disk.plain(file));
    return page && !PAGE_EXTENSION.test(path)
      ? relative.replace(PAGE_EXTENSION, "").replace(/(?<=\/)index$/, "")
      : relative;
  }

  function visit(source: PageSource, page?: Page): void {
    // The first edition that shows a file is its own.
    if (seen.has(source.path)) return;
    seen.add(source.path);
    const own = model.linker.originOf(source, page);
    const earlier = (page && predecessors.get(page)) || [];
    for (const { target, origin, generated } of source.document.references) {
      const path = decodePath(splitUrl(target).path);
      if (generated || !path) continue;
      const file = (origin ?? source).path;
      const from = { ...own, disk: posix.dirname(file) };
      const here = { ...from, disk: past.pathThen(from.disk), root: past.pathThen(from.root) };
      const origins = origin ? [here] : [...earlier.map((each) => old.linker.originOf(each.source!, each)), here];
      const mended = mend(path, from, origins);
      if (!mended || mended === path) continue;
      mends.set(file, (mends.get(file) ?? new Map<string, string>()).set(targetKey(target), mended));
    }
  }

  for (const page of [...model.pages.byKey.values()].filter(fileOf)) {
    visit(page.source!, page);
    for (const partial of page.source!.partials) visit(partial);
  }
  for (const draft of model.pages.drafts) visit(draft);
}

export function findMends(past: Past, today: Site, successors: Map<Page, Match>): Mends {
  const mends: Mends = new Map();
  const seen = new Set<string>();
  for (const { prefix, model, checkout } of today.editions) {
    const old = past.site.editions.find((each) => each.prefix === prefix);
    if (old && !checkout) findInEdition(old.model, model, past, successors, seen, mends);
  }
  return mends;
}

const LINKS = new RegExp(`${CODE_SPAN}|<!--.*?-->|${TARGETS}`, "g");

/** The file with its links mended, and each change. Code and comments stay. */
export function withMendedLinks(bytes: Buffer, mends: Map<string, string>) {
  const file = openForEditing(bytes);
  if (!file) return undefined;
  const changes: { line: number; from: string; to: string }[] = [];
  const acts = directiveLines(file.lines, isInIndentedBlock);
  const mendLine = (text: string, line: number) =>
    text.replace(LINKS, (match, ...rest: unknown[]) => {
      const { before, target, name, value } = rest.at(-1) as Record<string, string | undefined>;
      const from = target ?? value;
      const path = from && mends.get(targetKey(from.normalize("NFC")));
      if (!path) return match;
      const [, open, written = "", after] = /^(<?)([^?#>]*)(.*)$/.exec(from)!;
      const isEncoded = !file.isUnicode || /%[\da-f]{2}/i.test(written);
      const signs = isEncoded ? /[^]+/ : open ? /[<>]/g : /\p{ASCII}+/gu;
      const to = open + path.replace(/[%#?]/g, encodeURIComponent).replace(signs, encodeTarget) + after;
      changes.push({ line, from, to });
      return (before ?? name) + to;
    });
  const lines = file.lines.map((line, at) =>
    acts(at) === "prose" ? { ...line, text: mendLine(line.text, at + 1) } : line,
  );
  return { bytes: file.toBytes(lines), changes };
}
