// A language marks its files with a folder at the top of a root, or with a suffix. Without the mark, they lie over the original's.
import { posix } from "node:path";
import { splitPrefix, toSegment, type Delimiters } from "../../base/names";
import { foldersUp, isInside, PAGE_EXTENSION } from "../../base/paths";
import type { Language } from "../../formats/editions";
import type { Disk } from "../disk";
import type { Scan } from "../scan";
import type { Root, Source } from "../types";

const SUFFIX = /(?<=.)\.([^.]+)(?=\.[^.]+$)/;

export class Layers {
  private readonly byMark = new Map<string, Language>();
  /** The innermost first. */
  private readonly roots: string[];

  constructor(
    private readonly languages: Language[],
    roots: Root[],
    private readonly delimiters: Delimiters,
  ) {
    for (const language of languages) this.byMark.set(language.tag.toLowerCase(), language);
    for (const language of languages) this.byMark.set(language.prefix, language);
    this.roots = roots.map(({ path }) => path).sort((a, b) => b.length - a.length);
  }

  private suffixOf = (name: string) => this.byMark.get(SUFFIX.exec(name)?.[1]?.toLowerCase() ?? "");

  plainName = (name: string): string => (this.suffixOf(name) ? name.replace(SUFFIX, "") : name);

  /** `names` lead from a root to a file or a folder. */
  private unmark(names: string[]): { language?: Language; names: string[] } {
    const top = this.languages.find(({ prefix }) => prefix === names[0]?.toLowerCase());
    const rest = names.slice(top ? 1 : 0);
    const suffix = this.suffixOf(rest.at(-1) ?? "");
    if (suffix && (top ?? suffix) === suffix) rest.push(this.plainName(rest.pop()!));
    return { language: top ?? suffix, names: rest };
  }

  /** The files of each language that has an edition: the original's, and its own. Without languages, all are one's. */
  split(scan: Scan): [Language | undefined, Scan][] {
    const [original] = this.languages;
    if (!original) return [[undefined, scan]];
    const own = new Map(
      this.languages.map((language): [Language, Scan] => [
        language,
        { pages: [], tablesOfContents: [], categoryFiles: [] },
      ]),
    );
    const kinds = ["pages", "tablesOfContents", "categoryFiles"] as const;
    for (const kind of kinds) {
      for (const source of scan[kind]) {
        const { language = original, names } = this.unmark([...source.folders, source.name]);
        const plain: Source = { ...source, folders: names.slice(0, -1), name: names.at(-1)! };
        own.get(language)![kind].push(language === original ? plain : { ...plain, isTranslation: true });
      }
    }
    return [...own].filter(([language, files]) => {
      const hasFiles = kinds.some((kind) => files[kind].length > 0);
      if (language !== original) for (const kind of kinds) files[kind] = [...own.get(original)![kind], ...files[kind]];
      return language === original || hasFiles;
    });
  }

  /** The disk as a language sees it: its own file wherever it has one, and else the original's. */
  diskOf(language: Language | undefined, disk: Disk): Disk {
    const [original] = this.languages;
    if (!language || !original) return disk;
    const layers = [...new Set([language, original])];

    const locate = (path: string) => {
      const root = this.roots.find((each) => isInside(path, each));
      const found = root && this.unmark(path.slice(root.length).split("/").filter(Boolean));
      return found && layers.includes(found.language ?? original) ? { root, names: found.names } : undefined;
    };

    const listings = new Map<string, Map<string, string | undefined>>();
    const fold = (name: string) => toSegment(splitPrefix(name, this.delimiters).rest.replace(PAGE_EXTENSION, ".md"));
    /** The one name in a folder that differs only in its order prefix or a page's extension. */
    function like(folder: string, name: string): string | undefined {
      if (!listings.has(folder)) {
        const names = new Map<string, string | undefined>();
        for (const each of new Set(disk.list(folder))) names.set(fold(each), names.has(fold(each)) ? undefined : each);
        listings.set(folder, names);
      }
      return listings.get(folder)!.get(fold(name));
    }
    // The number of an image is part of its name.
    const loosely = (top: string, names: string[]) =>
      names.reduce(
        (folder, name, index) =>
          `${folder}/${((index < names.length - 1 || PAGE_EXTENSION.test(name)) && like(folder, name)) || name}`,
        top,
      );

    const inLayer = (layer: Language, root: string, names: string[]) => {
      const marks = [...this.byMark].flatMap(([mark, owner]) => (owner === layer ? mark : []));
      const spellings = [
        [layer.prefix, ...names],
        ...marks.map((mark) => [...names.slice(0, -1), names.at(-1)!.replace(/(?=\.[^.]+$)|$/, `.${mark}`)]),
        ...(layer === original ? [names] : []),
      ];
      for (const toPath of [(each: string[]) => posix.join(root, ...each), (each: string[]) => loosely(root, each)]) {
        for (const spelling of spellings) {
          const found = disk.find(toPath(spelling));
          if (found) return found;
        }
      }
      return undefined;
    };

    /** A translation in a folder lies one deeper than its original, so a way out of the root that it copied ends one short. */
    const above = (path: string) => {
      const tops =
        language === original ? [] : this.roots.map((root) => foldersUp(root).find((folder) => isInside(path, folder)));
      return (
        tops.map((top) => top && disk.find(posix.dirname(top) + path.slice(top.length))).find(Boolean) || undefined
      );
    };

    return {
      ...disk,
      plain(path) {
        const found = locate(path);
        return found ? posix.join(found.root, ...found.names) : path;
      },
      find(path) {
        const { root = "", names = [] } = locate(path) ?? {};
        const own =
          names.length > 0 &&
          layers.reduce<string | undefined>((found, layer) => found ?? inLayer(layer, root, names), undefined);
        return own || (disk.find(path) ?? above(path));
      },
    };
  }
}
