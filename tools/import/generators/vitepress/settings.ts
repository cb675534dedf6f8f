import { asList, isFields, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, stringOf, stringsOf } from "../../old/data";
import { pictureFinder, readHead, USUAL_ICONS } from "../../old/identity";
import type { Repository } from "../../old/repository";
import { Styles } from "../../old/styles";
import type { OldIdentity, OldSettings } from "../../old/types";

export function identityOf(config: Fields, served: string, styles: string[], repository: Repository): OldIdentity {
  const theme = fieldsOf(config.themeConfig);
  const logo = isFields(theme.logo) ? theme.logo : { src: theme.logo };
  const picture = pictureFinder(repository, [served], stringOf(config.base));
  const head = readHead(asList(config.head), picture);
  const appearance = valueAt(config, "appearance.initialValue") ?? config.appearance;
  return {
    ...head,
    ...new Styles(styles, repository).brand("var(--vp-c-brand-1)", "var(--vp-c-brand)", "var(--vp-c-brand-3)"),
    logo: picture(logo.src ?? logo.light),
    logoDark: picture(logo.dark),
    logoReplacesTitle: theme.siteTitle === false || theme.siteTitle === "",
    favicon: head.favicon ?? picture(...USUAL_ICONS),
    defaultTheme: appearance === false ? "light" : String(appearance).endsWith("dark") ? "dark" : undefined,
    copyright: stringsOf([valueAt(theme, "footer.message"), valueAt(theme, "footer.copyright")]).join(" "),
  };
}

/** What a locale may set too. The theme's own words come translated here. */
const CARRIED = "title,description,lang,dir,label,link,themeConfig.{nav,sidebar}";
const IDLE = `titleTemplate,themeConfig.{search,algolia,outline*,docFooter,lastUpdated*,*Label,*Title,notFound,i18nRouting,externalLinkIcon}`;

export const settingsOf = (file: string, config: Fields): OldSettings => ({
  file,
  values: config,
  carried: `{,locales.*.}{${CARRIED}} base srcDir srcExclude rewrites cleanUrls head appearance sitemap.hostname
    themeConfig.{logo,siteTitle,socialLinks,footer,editLink} markdown.{math,attrs,anchor.slugify} vite.publicDir`,
  idle: `{,locales.*.}{${IDLE}} locales.*.themeConfig.editLink outDir cacheDir assetsDir metaChunk mpa ignoreDeadLinks
    lastUpdated scrollOffset router mermaid* sitemap.transformItems markdown.{theme,languages,image,toc,headers}
    vite.{server,build,ssr,optimizeDeps,css,clearScreen,logLevel,plugins.*{llms,search,pagefind}*}`,
});
