import { absolutePath, asList, asText, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, recordsOf, stringOf, stringsOf } from "../../old/data";
import { googleTags, pictureFinder, readHead, themeOf, USUAL_ICONS } from "../../old/identity";
import type { Repository } from "../../old/repository";
import { pluginsIn, type Plugin } from "../../old/settings";
import { Styles } from "../../old/styles";
import type { OldIdentity, OldSettings } from "../../old/types";
import { classicOf, SYNTAX_KEYS } from "./config";

/** The bar of Infima's dark theme. */
const DARK_BAR = "#242526";

export function stylesOf(site: string, config: Fields): string[] {
  const own = pluginsIn(config.themes).find(({ name }) => name.includes("classic"))?.options;
  return stringsOf(fieldsOf(own ?? classicOf(config)?.theme).customCss).map((path) => absolutePath(site, path));
}

export function identityOf(site: string, config: Fields, statics: string[], repository: Repository): OldIdentity {
  const theme = fieldsOf(config.themeConfig);
  const [navbar, mode, classic] = [fieldsOf(theme.navbar), fieldsOf(theme.colorMode), classicOf(config) ?? {}];
  const logo = fieldsOf(navbar.logo);
  const picture = pictureFinder(repository, statics, stringOf(config.baseUrl));
  const tagsOf = (tag: string, key: string, list: unknown) =>
    asList(list).map((each) => [tag, typeof each === "string" ? { [key]: each } : each]);
  const { head, favicon, image } = readHead(
    [
      ...recordsOf(config.headTags).map(({ tagName, attributes, innerHTML }) => [tagName, attributes, innerHTML]),
      ...tagsOf("meta", "name", theme.metadata),
      ...tagsOf("script", "src", config.scripts),
      ...tagsOf("link", "href", config.stylesheets).map(([tag, own]) => [tag, { rel: "stylesheet", ...fieldsOf(own) }]),
    ],
    picture,
  );
  const counters = pluginsIn(config.plugins).filter(({ name }) => /google-(gtag|tag-manager)/.test(name));
  const brand = new Styles(stylesOf(site, config), repository).brand(
    ...["primary", "primary-light", "primary-dark"].map((name) => `var(--ifm-color-${name})`),
    "var(--ifm-link-color)",
  );
  const defaultTheme = mode.respectPrefersColorScheme === true ? undefined : themeOf(mode.defaultMode);
  const isAlwaysDark = navbar.style === "dark" || (defaultTheme === "dark" && mode.disableSwitch === true);
  return {
    ...brand,
    logo: picture(logo.src),
    logoDark: picture(logo.srcDark),
    logoReplacesTitle: !asText(navbar.title),
    logoGround: navbar.style === "primary" ? brand.accent : isAlwaysDark ? DARK_BAR : undefined,
    favicon: picture(config.favicon) ?? favicon ?? picture(...USUAL_ICONS),
    image: picture(theme.image) ?? image,
    defaultTheme,
    announcement: stringOf(valueAt(theme, "announcementBar.content")),
    copyright: stringOf(valueAt(theme, "footer.copyright")),
    head: [...head!, ...googleTags([classic.gtag, classic.googleTagManager, counters])],
  };
}

const SYNTAX = `{${SYNTAX_KEYS.join()}}`;

export function settingsOf(file: string, config: Fields, plugins: Plugin[]): OldSettings[] {
  const contents = plugins.flatMap(({ name, options }) => {
    const part = /content-(docs|blog|pages)/.exec(name)?.[1];
    return part ? { [part]: options } : [];
  });
  return [
    {
      file,
      values: config,
      carried: `title tagline url baseUrl favicon i18n staticDirectories headTags scripts stylesheets markdown.format
        themeConfig.{image,metadata,colorMode,announcementBar,navbar.{title,logo,items,style},footer.{links,copyright}}
        presets.*classic*.{docs,blog,pages,theme,gtag,googleTagManager}
        plugins.*{content-docs,content-blog,content-pages,client-redirects,google-gtag,google-tag-manager}*
        {presets,plugins,themes}.*{redoc,openapi-docs}*`,
      idle: `organizationName projectName deploymentBranch github* trailingSlash on* future titleDelimiter customFields
        baseUrlIssueBanner webpack storage markdown.{mermaid,hooks,mdx1Compat,emoji,anchors}
        themeConfig.{prism,mermaid,algolia,docs,blog,tableOfContents,navbar.hideOnScroll,footer.style}
        presets.*classic*.{sitemap,debug,svgr,googleAnalytics}
        {plugins,themes}.*{search,mermaid,sitemap,llms,sass,ideal-image,classic,svgr}*`,
    },
    {
      file,
      values: contents,
      carried: `*.{id,path,routeBasePath,include,exclude,editUrl} *.${SYNTAX}.*{npm2yarn,tab-blocks,math,katex}*
        docs.{sidebarPath,sidebarCollaps*,numberPrefixParser,*version*}
        blog.{blogTitle,blogDescription,authorsMapPath,tags,*BasePath,postsPerPage}`,
      idle: `*.{on*,breadcrumbs,edit*,showLastUpdate*} blog.{blogSidebar*,showReadingTime}
        blog.feedOptions.{type.{rss,atom},xslt,title,description,copyright,language,limit}`,
    },
  ];
}
