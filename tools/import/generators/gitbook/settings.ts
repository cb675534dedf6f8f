// The GitBook of the command line had its look from plugins. Today's keeps that in its service.
import { asText, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, stringOf } from "../../old/data";
import { googleTags, pictureFinder, USUAL_ICONS } from "../../old/identity";
import type { Repository } from "../../old/repository";
import type { OldSettings, OldSite } from "../../old/types";

export function identityOf(book: Fields, folders: string[], repository: Repository): Partial<OldSite> {
  const picture = pictureFinder(repository, folders);
  const option = (path: string) => valueAt(book.pluginsConfig, path);
  const source = stringOf(option("github.url"));
  return {
    logo: picture(option("logo.url"), option("insert-logo.url")),
    favicon: picture(option("favicon.shortcut"), option("favicon"), ...USUAL_ICONS),
    copyright: asText(option("tbfed-pagefooter.copyright") ?? option("page-footer-ex.copyright")),
    head: googleTags([option("ga"), option("gtag")]),
    editUrl: stringOf(option("edit-link.base") ?? option("editlink.base")),
    links: [
      ...Object.entries(fieldsOf(valueAt(book, "links.sidebar"))).map(([label, url]) => ({
        label,
        url: stringOf(url),
      })),
      { label: "GitHub", url: source },
    ],
  };
}

const PLUGINS = "{logo,insert-logo,favicon,tbfed-pagefooter,page-footer-ex,ga,gtag,edit-link,editlink,github}";

export const settingsOf = (file: string, values: Fields): OldSettings => ({
  file,
  values,
  carried: `title description language links.sidebar {plugins,pluginsConfig}.${PLUGINS}`,
  idle: "gitbook author plugins.-*",
});
