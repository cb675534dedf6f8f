// Languages and versions are only parts of the navigation there. They are editions here if each has a folder.
import { asText, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import type { OldLanguage, OldVersion } from "../../old/types";
import { choicesIn, defaultOf, narrowed, pagesIn, type Choice } from "./navigation";

export interface Part {
  language?: OldLanguage;
  version?: OldVersion;
  /** The folder of its pages, from the top of the site. */
  top: string;
  navigation: Fields;
}

/** Its names for languages that are no tags. */
const TAGS: Record<string, string> = { cn: "zh-CN", jp: "ja", "ja-jp": "ja" };

/** The folder of each choice, directly below `top`. Only the default one may have none. */
function foldersOf(navigation: Fields, kind: Choice, top: string): Map<Fields, string> | undefined {
  const choices = choicesIn(navigation, kind);
  const usual = defaultOf(choices);
  const pages = new Map(choices.map((each) => [each, pagesIn(narrowed(navigation, kind, each))]));
  const shared = new Set(pages.get(usual!));
  const folderOf = (names: string[]) => {
    const all = new Set(names.map((name) => /^(?!\.\.)[^/]+(?=\/)/.exec(posix.relative(`/${top}`, `/${name}`))?.[0]));
    return all.size === 1 ? ([...all][0] ?? "") : "";
  };
  const folders = new Map(
    [...pages].map(([each, names]) => [each, folderOf(names.filter((name) => each === usual || !shared.has(name)))]),
  );
  const others = choices.filter((each) => each !== usual).map((each) => folders.get(each)!);
  const isTaken = (folder: string) => [...shared].some((name) => name.startsWith(`${posix.join(top, folder)}/`));
  if (others.length === 0 || new Set(others).size < others.length || others.some((each) => !each || isTaken(each)))
    return undefined;
  // All the pages of the default one may lie in a folder that the others repeat inside theirs.
  const own = folders.get(usual!)!;
  const isRepeated = [...pages.values()].flat().some((name) => name.startsWith(`${posix.join(top, others[0]!, own)}/`));
  return isRepeated ? folders.set(usual!, "") : folders;
}

/** The first part is the main edition. */
export function divideEditions(navigation: Fields): {
  parts: Part[];
  languages?: OldLanguage[];
  versions?: OldVersion[];
} {
  const byLanguage = foldersOf(navigation, "languages", "");
  const usual = defaultOf(choicesIn(navigation, "languages"));
  const languageOf = (choice: Fields, folder: string): OldLanguage => {
    const name = asText(choice.language) ?? folder;
    return { tag: Object.hasOwn(TAGS, name) ? TAGS[name]! : name, folder };
  };
  const [main, ...translations] = byLanguage
    ? [...byLanguage]
        .sort(([a], [b]) => Number(b === usual) - Number(a === usual))
        .map(([choice, top]): Part => ({
          language: languageOf(choice, top),
          top,
          navigation: narrowed(navigation, "languages", choice),
        }))
    : [{ top: "", navigation: onlyChoice(navigation, "languages") }];
  const languages = byLanguage
    ? [main!, ...translations].map(({ language }) => language!)
    : usual && [languageOf(usual, "")];

  const byVersion = foldersOf(main!.navigation, "versions", main!.top);
  const original = { ...main!, language: undefined };
  if (!byVersion)
    return {
      languages,
      parts: [original, ...translations].map((part) => ({
        ...part,
        navigation: onlyChoice(part.navigation, "versions"),
      })),
    };
  const choices = [...byVersion.keys()];
  const current = choices.indexOf(defaultOf(choices)!);
  const versions = choices.map((choice, index): OldVersion => {
    const name = asText(choice.version) ?? byVersion.get(choice)!;
    const status = index === current ? "current" : index < current ? "unreleased" : "old";
    return { name, path: byVersion.get(choice) || name, status };
  });
  const order = [current, ...[...choices.keys()].filter((index) => index !== current)];
  const parts = [original, ...translations].flatMap((part) =>
    order.map((index) => ({
      language: part.language,
      version: index === current ? undefined : versions[index],
      top: posix.join(part.top, byVersion.get(choices[index]!)!).replace(/^\.$/, ""),
      navigation: narrowed(part.navigation, "versions", choices[index]!),
    })),
  );
  return { parts, languages, versions };
}

/** A single language or version is no choice. */
function onlyChoice(navigation: Fields, kind: Choice): Fields {
  const choices = choicesIn(navigation, kind);
  return choices.length === 1 ? narrowed(navigation, kind, choices[0]!) : navigation;
}
