import type { Delimiters } from "../../base/names";
import type { Source } from "../../content/types";
import { folderOf, keyOf } from "../pages/locate";

/** The same for the files of one folder in every language. */
export const folderKey = (source: Source, delimiters: Delimiters): string =>
  `${source.root.path}\0${keyOf(folderOf(source, delimiters))}`;

/** Pairs each translation with an original, by the first of the keys that just one of each has. */
export function matchTranslations<T extends Source>(sources: T[], keys: ((source: T) => string)[]): Map<T, T> {
  const translations = new Map<T, T>();
  let rest = sources;
  for (const key of keys) {
    const groups = new Map<string, T[]>();
    for (const source of rest) groups.set(key(source), [...(groups.get(key(source)) ?? []), source]);
    rest = [...groups.values()].flatMap((group) => {
      const [original, translation] = group;
      if (group.length !== 2 || original!.isTranslation || !translation!.isTranslation) return group;
      translations.set(translation!, original!);
      return [];
    });
  }
  return translations;
}
