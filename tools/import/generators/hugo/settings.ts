import { asText, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, stringOf, stringsOf } from "../../old/data";
import { analyticsIn, googleTags, pictureFinder, themeOf, USUAL_ICONS } from "../../old/identity";
import type { Repository } from "../../old/repository";
import { filesAt } from "../../old/settings";
import { Styles } from "../../old/styles";
import { Templates } from "../../old/templates";
import type { OldIdentity, OldSettings } from "../../old/types";
import type { Config } from "./config";

/** Each theme's own, for a site that set none. */
const COLOURS: Record<string, string | undefined> = { docsy: "#30638e", book: "#0055bb" };

/** Its templates and style sheets. A shortcode is reported where a page uses it. */
export const layoutsOf = ({ site }: Config, repository: Repository): string[] => [
  ...filesAt([`${site}/layouts`], repository).filter((file) => !/\/layouts\/_?shortcodes\//.test(file)),
  ...filesAt([`${site}/assets`], repository).filter((file) => /\.s?css$/.test(file)),
];

function copyrightOf({ fields, words }: Config): string | undefined {
  const given = valueAt(fields, "params.copyright");
  const { authors = given, from_year: from, to_year: to = new Date().getFullYear() } = fieldsOf(given);
  const years = [...new Set([asText(from), asText(to)])].filter(Boolean).join("–");
  // Docsy puts the sign and the years before the names.
  const own = asText(authors)?.replace(/\s*\|$/, "");
  return own
    ? /©|&copy;|copyright/i.test(own)
      ? own
      : `© ${years} ${own}`
    : asText(fields.copyright ?? words.copyright);
}

export function identityOf(config: Config, statics: string[], repository: Repository): OldIdentity {
  const { site, fields, theme } = config;
  const params = fieldsOf(fields.params);
  const layouts = layoutsOf(config, repository);
  const templates = new Templates(layouts, repository);
  const picture = pictureFinder(repository, [...statics, `${site}/assets`]);
  const brand = new Styles(layouts, repository).brand(
    "$primary",
    "hsl(var(--primary-hue), var(--primary-saturation, 100%), var(--primary-lightness, 45%))",
    "var(--color-link)",
    "$color-link",
    COLOURS[theme],
  );
  const counters = [fields.googleanalytics, valueAt(fields, "services.googleanalytics.id")];
  return {
    ...brand,
    logo: picture(
      valueAt(params, "navbar.logo.path"),
      params.booklogo,
      params.logo,
      ...templates.logos(),
      "icons/logo.svg",
      "images/logo.svg",
    ),
    logoDark: picture(valueAt(params, "navbar.logo.dark")),
    logoReplacesTitle: valueAt(params, "navbar.displaytitle") === false,
    logoGround: theme === "docsy" ? brand.accent : undefined,
    favicon: picture(params.bookfavicon, params.favicon, ...templates.icons(), ...USUAL_ICONS, "favicons/favicon.ico"),
    image: picture(...stringsOf(params.images)),
    defaultTheme: themeOf(valueAt(params, "theme.default") ?? params.booktheme),
    announcement: stringOf(valueAt(params, "banner.message")),
    copyright: copyrightOf(config),
    head: [...googleTags(counters), ...analyticsIn(layouts, repository), ...templates.counters()],
  };
}

/** `params` that a page shows are variables here, and any other was for a template. */
export const settingsOf = ({ file, fields, theme }: Config): OldSettings => ({
  file,
  values: fields,
  carried: `title description baseurl copyright language* locale label direction weight defaultcontentlanguage*
    disablelanguages contentdir staticdir permalinks uglyurls disablepathtolower ignorefiles cascade build* timezone
    menu* module.mounts googleanalytics services.googleanalytics ${theme === "other" ? "" : "theme module.imports"}
    markup.goldmark.extensions.passthrough
    params.{description,images,logo,favicon,copyright,links,github_*,editurl,navbar,theme,banner,book*}`,
  idle: `enable{gitinfo,robotstxt,emoji,missing*,inlineshortcodes} pygments* hascjklanguage disable{kinds,hugo*,aliases}
    publishdir themesdir minify imaging caches security server sitemap pagina* outputs outputformats mediatypes privacy
    {canonify,relative}urls ignore{logs,errors} timeout frontmatter module.{hugoversion,proxy,workspace,replacements}
    markup.{highlight,tableofcontents,default*,goldmark.{renderer,parser,extensions}}
    params.{ui,page,footer,*search*,gcs_*,algolia*,prism*,mermaid,katex,highlight,dateformat,time_format*,displayupdated*}`,
});
