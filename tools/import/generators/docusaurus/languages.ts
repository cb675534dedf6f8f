// The folder i18n/, which has a copy of each plugin's folder for each language, and its labels as JSON.
import { absolutePath, asText, isInside, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, readData, stringOf, stringsOf } from "../../old/data";
import { joinUrl, readPage, stemOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { OldEdition, OldLanguage, OldPage, OldVersion } from "../../old/types";
import { isSet } from "./docs";

/** The pages of one plugin in one version. `name` is their folder among a language's files. */
export interface Part {
  name: string;
  folder: string;
  pages: OldPage[];
  version?: OldVersion;
}

const LABEL =
  /^(?:sidebar\.[^.]+\.(?:category|link|doc)|item\.label|link\.title|link\.item\.label)\.(?!.*\.link\.generated-index\.)(.+)$/s;

function translationsOf(
  { name, folder, pages }: Part,
  top: string,
  language: OldLanguage,
  repository: Repository,
): OldPage[] {
  return pages.flatMap((original) => {
    const own = `${top}/${name}/${posix.relative(folder, original.file)}`;
    const file = isInside(original.file, folder) && repository.find(own, `${stemOf(own)}.md`, `${stemOf(own)}.mdx`);
    const page = file && readPage(repository, file, stemOf(original.path) + posix.extname(file));
    return page
      ? Object.assign(page, {
          url: joinUrl(language.folder, original.url!),
          title: original.title,
          isDraft: original.isDraft || isSet(page.fields.draft),
        })
      : [];
  });
}

/** The first part is the main one of the current version. */
export function readLanguages(
  site: string,
  i18n: Fields,
  parts: Part[],
  repository: Repository,
): { languages: OldLanguage[]; editions: OldEdition[] } {
  const original = asText(i18n.defaultLocale) ?? "en";
  const editions: OldEdition[] = [];
  const languages = [...new Set([original, ...stringsOf(i18n.locales)])].map((locale) => {
    const settings = fieldsOf(fieldsOf(i18n.localeConfigs)[locale]);
    const language: OldLanguage = {
      tag: asText(settings.htmlLang) ?? locale,
      folder: locale === original ? "" : locale,
      name: asText(settings.label),
      dir: asText(settings.direction),
    };
    if (locale === original) return language;

    const top = absolutePath(site, stringOf(i18n.path) ?? "i18n", stringOf(settings.path) ?? locale);
    const read = (name: string) =>
      Object.entries(fieldsOf(readData(repository, repository.find(`${top}/${name}.json`))));
    // Of two for one text, the current version's wins.
    const messages = [
      ...parts.map(({ name }) => name),
      "docusaurus-theme-classic/navbar",
      "docusaurus-theme-classic/footer",
    ]
      .flatMap(read)
      .toReversed();
    const pairs = messages.map(([key, value]) => [LABEL.exec(key)?.[1], asText(fieldsOf(value).message)]);
    language.labels = Object.fromEntries(pairs.filter(([text, label]) => text && label && text !== label));
    language.title = asText(fieldsOf(new Map(read("docusaurus-theme-classic/navbar")).get("title")).message);
    for (const version of new Set(parts.map((part) => part.version))) {
      const own = parts.filter((part) => part.version === version);
      editions.push({
        language,
        version,
        folder: `${top}/${own[0]!.name}`,
        pages: own.flatMap((part) => translationsOf(part, top, language, repository)),
      });
    }
    return language;
  });
  return { languages, editions };
}
