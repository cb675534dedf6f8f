import type { Delimiters } from "../../base/names";
import type { Content, Source } from "../../content/types";
import { folderOf, keyOf, toName } from "../pages/locate";
import { folderKey, matchTranslations } from "./match";

/** A translated table of contents replaces the original's. A translated `_category_` file adds to it. */
export function overlayFolderFiles(
  { tablesOfContents, categoryFiles, categories }: Content,
  delimiters: Delimiters,
): Pick<Content, "tablesOfContents" | "categoryFiles" | "categories"> {
  const keys = [(source: Source) => folderKey(source, delimiters)];
  const originals = matchTranslations(categoryFiles, keys);
  const replaced = new Set<Source>([...matchTranslations(tablesOfContents, keys).values(), ...originals.values()]);

  const named = new Set(
    categoryFiles.flatMap((file) =>
      file.isTranslation && file.settings.name ? keyOf(folderOf(file, delimiters)) : [],
    ),
  );
  const isNamed = (path: string) =>
    named.has(keyOf(path.split(/[\\/]/).flatMap((name) => (name ? toName(name, delimiters) : []))));

  return {
    tablesOfContents: tablesOfContents.filter((file) => !replaced.has(file)),
    categoryFiles: categoryFiles
      .filter((file) => !replaced.has(file))
      .map((file) => {
        const own = Object.entries(file.settings).filter(([, value]) => value !== undefined);
        const settings = { ...file.settings, ...originals.get(file)?.settings, ...Object.fromEntries(own) };
        return { ...file, settings };
      }),
    // A translated label goes before the original's name.
    categories: new Map(
      [...categories].map(([path, settings]) => [path, isNamed(path) ? { ...settings, name: undefined } : settings]),
    ),
  };
}
