import { valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, stringOf, stringsOf } from "../../old/data";
import { analyticsIn, googleTags, pictureFinder, USUAL_ICONS } from "../../old/identity";
import type { Repository } from "../../old/repository";
import { filesAt } from "../../old/settings";
import { Styles } from "../../old/styles";
import type { OldSite } from "../../old/types";

export function lookOf(
  site: string,
  file: string | undefined,
  config: Fields,
  repository: Repository,
): Partial<OldSite> {
  const html = fieldsOf(valueAt(config, "output.html"));
  const theme = posix.join(site, stringOf(html.theme) ?? "theme");
  const added = stringsOf(html["additional-css"]).map((path) => posix.join(site, path));
  const layouts = [...filesAt([theme], repository).filter((each) => /\.(hbs|css|js)$/.test(each)), ...added];
  return {
    ...new Styles(layouts, repository).brand("var(--links)"),
    favicon: pictureFinder(repository, [theme])(...USUAL_ICONS),
    defaultTheme: /^(coal|navy|ayu)$/i.test(String(html["default-theme"])) ? "dark" : undefined,
    head: [...googleTags(html["google-analytics"]), ...analyticsIn(layouts, repository)],
    layouts,
    settings: [
      {
        file: file ?? site,
        values: config,
        carried: `book.{title,description,src,language} preprocessor.{links,index,admonish,mermaid,toc,katex,tabs,alerts,variables}
          output.html.{theme,default-theme,additional-css,google-analytics,git-repository-url,edit-url-template,site-url}
          output.html.{cname,redirect,fold,code,mathjax-support}`,
        idle: `book.{authors,multilingual,text-direction} rust build output.linkcheck*
          output.html.{search,print,preferred-dark-theme,git-repository-icon,no-section-label,copy-fonts,hash-files}`,
      },
    ],
  };
}
