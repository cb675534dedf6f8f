import { LIMITS, tooDeepFault } from "../../base/limits";
import { isIndexName, isReadmeName, splitPrefix, toSegment, type Delimiters } from "../../base/names";
import { PAGE_EXTENSION } from "../../base/paths";
import { compareText, type Place, type Problems } from "../../base/problems";
import { isExternal } from "../../base/urls";
import type { PageSource, Source } from "../../content/types";

/** One step of a URL, with the name and the order prefix that it was made from. */
export interface Name {
  segment: string;
  text: string;
  order?: number;
}

export interface Located {
  source: PageSource;
  folder: Name[];
  /** The file's own name; for an index page, its folder's. */
  own?: Name;
  isIndex: boolean;
  names: Name[];
  /** The line that decided the URL. */
  place: Place;
}

export const keyOf = (names: Name[]): string => names.map((name) => name.segment).join("/");

export function toName(written: string, delimiters: Delimiters): Name {
  const { order, rest } = splitPrefix(written, delimiters);
  return { segment: toSegment(rest), text: rest, order };
}

/** The folder of the merged tree that a file is in. */
export const folderOf = (
  { root, folders, isMade }: Pick<Source, "root" | "folders" | "isMade">,
  delimiters: Delimiters,
): Name[] => [...root.mount, ...folders].map((folder) => toName(folder, !isMade && delimiters));

function followPath(path: string, folder: Name[]): Name[] | undefined {
  const parts = path.replace(/\.html?$/i, "").split(/[\\/]/);
  const names = parts[0] === "" ? [] : [...folder];
  for (const part of parts.filter((text) => text !== "" && text !== ".")) {
    if (part !== "..") names.push(toName(part, false));
    else if (!names.pop()) return undefined;
  }
  return names.at(-1)?.segment === "index" ? names.slice(0, -1) : names;
}

function isUsable({ names, place }: Located, problems: Problems): boolean {
  const empty = names.find((name) => name.segment === "");
  const long = names.find((name) => Buffer.byteLength(name.segment) > 240);
  if (empty)
    problems.error(place, `Nothing of the name "${empty.text}" can stand in a URL.`, "Give it a letter or a digit.");
  else if (long) problems.error(place, `The name "${long.text}" is too long for a URL.`, "Keep it under 240 bytes.");
  else if (names.length > LIMITS.depth) problems.error(place, tooDeepFault("The URL"), "Move the page up.");
  else return true;
  return false;
}

/** Gives each file its URL. The result is sorted by file, whatever order the files came in, and made pages are last. */
export function locatePages(sources: PageSource[], delimiters: Delimiters, problems: Problems): Located[] {
  const files = sources
    .map((source) => ({
      source,
      folder: folderOf(source, delimiters),
      name: toName(source.name.replace(PAGE_EXTENSION, ""), delimiters),
    }))
    .sort(
      (a, b) =>
        Number(a.source.isMade ?? 0) - Number(b.source.isMade ?? 0) || compareText(a.source.file, b.source.file),
    );
  const withIndex = new Set(
    files.filter(({ source, name }) => !source.isMade && isIndexName(name.text)).map(({ folder }) => keyOf(folder)),
  );

  return files.flatMap(({ source, folder, name }) => {
    const isIndex = isIndexName(name.text) || (isReadmeName(name.text) && !withIndex.has(keyOf(folder)));
    const { path } = source.document.settings;
    const place = { file: source.file, line: path?.line ?? 1 };
    const names = path
      ? !isExternal(path.value) && followPath(path.value, folder)
      : isIndex
        ? folder
        : [...folder, name];
    if (!names) {
      problems.error(place, `"${path?.value}" is not a path in this site.`, 'Write a path such as "/guides/setup/".');
      return [];
    }
    const located = { source, folder, own: isIndex ? folder.at(-1) : name, isIndex, names, place };
    return isUsable(located, problems) ? [located] : [];
  });
}
