// The plugin mkdocs-static-i18n, whose translations lie in folders or have a suffix.
import { asText, isFields, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, recordsOf } from "../../old/data";
import type { OldLanguage } from "../../old/types";
import type { Config } from "./config";

/** The original first, each with its locale and the folder of its pages. Empty without the plugin. */
export function languagesOf({ plugins, docs }: Config): { language: OldLanguage; locale: string; folder: string }[] {
  const options = plugins.get("i18n") ?? {};
  // Before its version 1, the languages were a map.
  const all = recordsOf(options.languages).flatMap((each): Fields[] =>
    each.locale
      ? [each]
      : Object.entries(each).map(([locale, given]) => ({
          ...(isFields(given) ? given : { name: given }),
          locale,
          default: locale === options.default_language,
          nav_translations: fieldsOf(options.nav_translations)[locale],
        })),
  );
  const original = all.find((each) => each.default === true);
  return (original ? [original, ...all.filter((each) => each !== original && each.locale !== "null")] : []).map(
    (each) => {
      const locale = String(each.locale);
      const labels = Object.entries(fieldsOf(each.nav_translations)).flatMap(([text, label]) =>
        asText(label) ? [[text, asText(label)]] : [],
      );
      return {
        locale,
        folder: options.docs_structure === "folder" ? `${docs}/${locale}` : docs,
        language: {
          tag: locale,
          folder: each === original ? "" : locale,
          name: asText(each.name),
          title: asText(each.site_name),
          labels: Object.fromEntries(labels),
        },
      };
    },
  );
}
