import { asNumber, asText, compareOrders, isFields, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, merge, readData, recordsOf, stringOf, stringsOf } from "../../old/data";
import { exclusions, type Matcher } from "../../old/patterns";
import type { Repository } from "../../old/repository";

export interface Config {
  site: string;
  file: string;
  /** With the settings of its language over the others. */
  fields: Fields;
  language: string;
  /** The texts in its file in i18n/, by their ids in lower case. */
  words: Fields;
  /** The original, for the configuration of a translation. */
  original?: Config;
  others: string[];
  theme: "docsy" | "hextra" | "book" | "other";
}

/** Hugo ignores the case of keys. */
export const lowerKeys = (value: unknown): unknown =>
  Array.isArray(value)
    ? value.map(lowerKeys)
    : isFields(value)
      ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key.toLowerCase(), lowerKeys(inner)]))
      : value;

const inEach = (folder: string, names: string[]) =>
  names.flatMap((name) => ["toml", "yaml", "yml", "json"].map((ending) => `${folder}/${name}.${ending}`));

const OF_HUGO = /baseurl|theme|languagecode|^(\[+)?(module|params|menus?|markup|permalinks)\b/im;
const OF_ZOLA = /^base_url\b/m;

export function findConfig(site: string, repository: Repository): string | undefined {
  const file = repository.find(
    ...inEach(site, ["hugo", "config"]),
    ...inEach(`${site}/config/_default`, ["hugo", "config"]),
  );
  const text = (file && repository.text(file)) ?? "";
  // A theme has such a file but no content, and many other tools have a config.yml.
  const hasContent =
    repository.names(site).some((name) => name.startsWith("content")) || /contentdir|target\W+content/i.test(text);
  const hasOwnFolders = repository.names(site).some((name) => /^(layouts|archetypes)$/.test(name));
  const hasSections = repository.isFile(`${site}/content/_index.md`) && !OF_ZOLA.test(text);
  return hasContent && (/hugo\.\w+$/.test(file ?? "") || OF_HUGO.test(text) || hasOwnFolders || hasSections)
    ? file
    : undefined;
}

/** That of the original language first, and then one for each other. */
export function readConfigs(site: string, file: string | undefined, repository: Repository): [Config, ...Config[]] {
  const read = (path: string | undefined) => lowerKeys(readData(repository, path));
  const parts = ["_default", "production"].flatMap((environment) =>
    repository
      .names(`${site}/config/${environment}`)
      .filter((name) => /\.(toml|ya?ml|json)$/.test(name))
      .map((name) => {
        const [key = "", language] = name.toLowerCase().split(".").slice(0, -1);
        const value = read(`${site}/config/${environment}/${name}`);
        return /^(hugo|config)$/.test(key)
          ? value
          : language
            ? { languages: { [language]: { [key]: value } } }
            : { [key]: value };
      }),
  );
  const all = merge(read(file), ...parts);
  const language = asText(all.defaultcontentlanguage)?.toLowerCase() ?? "en";
  const languages = fieldsOf(all.languages);
  const fields = merge(all, languages[language]);
  const names = JSON.stringify([fields.theme, valueAt(fields, "module.imports"), repository.names(`${site}/themes`)]);
  const theme =
    (["docsy", "hextra", "book"] as const).find((name) => names.includes(name)) ??
    (JSON.stringify(fields.params ?? "").includes('"book') ? "book" : "other");
  const othersThan = (own: string) =>
    [...new Set([language, ...Object.keys(languages)])].filter((name) => name !== own);
  function wordsOf(own: string) {
    const name = repository.names(`${site}/i18n`).find((each) => each.toLowerCase().replace(/\.\w+$/, "") === own);
    return fieldsOf(name && read(`${site}/i18n/${name}`));
  }
  const ofLanguage = (name: string) => ({ language: name, words: wordsOf(name), others: othersThan(name) });
  const original: Config = { site, file: file ?? site, fields, theme, ...ofLanguage(language) };
  const translations = original.others
    .filter((name) => fieldsOf(languages[name]).disabled !== true && !stringsOf(all.disablelanguages).includes(name))
    .sort((a, b) => compareOrders(asNumber(fieldsOf(languages[a]).weight), asNumber(fieldsOf(languages[b]).weight)))
    .map((name) => ({
      ...original,
      original,
      fields: merge(all, languages[name]),
      ...ofLanguage(name),
    }));
  return [original, ...translations];
}

interface Mount {
  source: string;
  path: string;
  /** Takes a path from the source. */
  takes: Matcher;
}

/** Newer versions of Hugo have one list, in which "! " starts an exclusion. */
function filterOf({ files, includefiles, excludefiles }: Fields): Matcher {
  const listed = stringsOf(files);
  const included = [...stringsOf(includefiles), ...listed.filter((each) => !each.startsWith("! "))];
  const excluded = [
    ...stringsOf(excludefiles),
    ...listed.flatMap((each) => (each.startsWith("! ") ? each.slice(2) : [])),
  ];
  const [isIncluded, isExcluded] = [exclusions(included.map(toGlob)), exclusions(excluded.map(toGlob))];
  return (path) => (included.length === 0 || isIncluded(path)) && !isExcluded(path);
}

/** In Hugo's globs, two stars cross folders even in the middle of a name. */
export const toGlob = (pattern: string): string =>
  pattern.replace(/^\//, "").replace(/(?<=[^/{,])\*\*|\*\*(?=[^/},])/g, "{*,*/**/*}");

/** The files and folders that make up `content` or `static`, each with its place in there. */
export function mountsOf({ site, fields, language }: Config, target: string): Mount[] {
  const mounts = recordsOf(valueAt(fields, "module.mounts"))
    .filter((mount) => `${mount.target}/`.startsWith(`${target}/`) && (mount.lang ?? language) === language)
    .filter((mount) => JSON.stringify(valueAt(mount, "sites.matrix.languages") ?? language).includes(`"${language}"`))
    .map((mount) => ({
      source: posix.join(site, String(mount.source)).replace(/\/$/, ""),
      path: String(mount.target).slice(target.length + 1),
      takes: filterOf(mount),
    }));
  return mounts.length > 0
    ? mounts
    : [
        {
          source: posix.join(site, stringOf(fields[`${target}dir`]) ?? target).replace(/\/$/, ""),
          path: "",
          takes: () => true,
        },
      ];
}
