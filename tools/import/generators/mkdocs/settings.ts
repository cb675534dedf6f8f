import { valueAt } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, recordsOf, stringOf, stringsOf } from "../../old/data";
import { analyticsIn, googleTags, pictureFinder } from "../../old/identity";
import type { Repository } from "../../old/repository";
import { filesAt } from "../../old/settings";
import { Styles } from "../../old/styles";
import { Templates } from "../../old/templates";
import type { OldIdentity, OldSettings } from "../../old/types";
import type { Config } from "./config";

/** What Material means by each name, for its bar. */
const PALETTE = new Map(
  Object.entries({
    red: "#ef5552",
    pink: "#e92063",
    purple: "#ab47bd",
    "deep purple": "#7e56c2",
    indigo: "#4051b5",
    blue: "#2094f3",
    "light blue": "#02a6f2",
    cyan: "#00bdd6",
    teal: "#009485",
    green: "#4cae4f",
    "light green": "#8bc34b",
    lime: "#cbdc38",
    yellow: "#ffec3d",
    amber: "#ffc105",
    orange: "#ffa724",
    "deep orange": "#ff6e42",
    brown: "#795649",
    grey: "#757575",
    "blue grey": "#546d78",
    black: "#14151a",
    white: "#ffffff",
  }),
);

/** The bars of the themes that come with MkDocs. */
const BARS = new Map(Object.entries({ mkdocs: "#2fa4e7", readthedocs: "#2980b9" }));

const ANNOUNCEMENT = /\{%-?\s*block announce\s*-?%\}(?<inner>[^]*?)\{%-?\s*endblock/;
const BASE_URL = /\{\{\s*(base_url|config\.site_url)\s*\}\}\/?/g;
const URL_FILTER = /\{\{\s*["']([^"']*)["']\s*\|\s*url\s*\}\}/g;
const ICON = /\{%-?\s*include\s+["']\.icons\/[^%]*%\}/g;

const overridesOf = ({ site, fields }: Config) =>
  stringsOf(valueAt(fields, "theme.custom_dir")).map((path) => posix.join(site, path).replace(/\/$/, ""));

/** Its templates, style sheets and scripts. */
export const layoutsOf = (config: Config, repository: Repository): string[] => [
  ...filesAt(overridesOf(config), repository).filter((file) => /\.(html|css|js)$/.test(file)),
  ...stringsOf(config.fields.extra_css).map((path) => posix.join(config.docs, path.replace(/\?.*/, ""))),
];

/** Undefined if it holds more of Jinja than links and icons. */
function announcementIn(templates: string[], repository: Repository): string | undefined {
  const text = templates
    .map((file) => ANNOUNCEMENT.exec(repository.text(file) ?? "")?.groups!.inner)
    .find(Boolean)
    ?.replace(BASE_URL, "/")
    .replace(URL_FILTER, "/$1")
    .replace(ICON, "");
  return text && !/\{[{%]/.test(text) ? text : undefined;
}

export function identityOf(config: Config, repository: Repository): OldIdentity {
  const { fields, docs } = config;
  const [theme, extra] = [fieldsOf(fields.theme), fieldsOf(fields.extra)];
  const layouts = layoutsOf(config, repository);
  const templates = new Templates(layouts, repository);
  const picture = pictureFinder(repository, [docs, ...overridesOf(config)]);
  const palettes = recordsOf(theme.palette);
  const light = palettes.filter(({ scheme }) => scheme && scheme !== "slate");
  const main =
    palettes.find(({ primary, scheme }) => primary && scheme !== "slate") ??
    light[0] ??
    palettes.find(({ primary }) => primary);
  const [primary, accent] = [main?.primary, main?.accent].map((name) => PALETTE.get(String(name).replace("-", " ")));
  const brand = new Styles(layouts, repository).brand(
    "var(--md-primary-fg-color)",
    primary,
    "var(--md-typeset-a-color)",
    "var(--md-accent-fg-color)",
    accent,
    BARS.get(String(theme.name ?? fields.theme)),
  );
  const [first] = palettes;
  const counters = [valueAt(extra, "analytics.property"), valueAt(theme, "analytics.gtag"), fields.google_analytics];
  return {
    ...brand,
    logo: picture(theme.logo, ...templates.logos()),
    logoGround: primary === PALETTE.get("white") ? undefined : (primary ?? brand.accent ?? PALETTE.get("indigo")),
    favicon: picture(theme.favicon, ...templates.icons(), "img/favicon.ico", "assets/images/favicon.png"),
    defaultTheme: first?.scheme === "slate" && !first.media ? "dark" : undefined,
    announcement: announcementIn(layouts, repository),
    copyright: stringOf(fields.copyright),
    // Readers who were asked first must not be counted unasked.
    head: extra.consent ? [] : [...googleTags(counters), ...analyticsIn(layouts, repository), ...templates.counters()],
  };
}

export function settingsOf({ file, fields, plugins, extensions }: Config): OldSettings {
  const { consent, analytics, alternate, version } = fieldsOf(fields.extra);
  return {
    file,
    values: {
      ...fields,
      // Its other keys are values for pages and templates.
      extra: { consent, analytics, alternate, version },
      plugins: Object.fromEntries(plugins),
      markdown_extensions: Object.fromEntries(extensions),
    },
    carried: `INHERIT site_{name,description,url} repo_{url,name} edit_uri copyright nav docs_dir use_directory_urls
      {exclude,draft}_docs not_in_nav extra_css google_analytics extra.analytics.{provider${consent ? "" : ",property"}}
      theme.{logo,favicon,palette,language,locale,custom_dir,analytics}
      plugins.{blog,${plugins.has("blog") ? "rss," : ""}redirects,exclude,awesome-*,literate-nav,section-index,include-markdown,i18n,markdownextradata}
      plugins.{swagger-ui-tag,redoc-tag,render_swagger,*mkdocsoad}
      plugins.macros.{include_dir,include_yaml,module_name,render_by_default}
      markdown_extensions.{abbr,admonition,arithmatex,attr_list,blocks*,caret,codehilite,critic,def_list,details,emoji}
      markdown_extensions.{extra,highlight,inlinehilite,keys,mark,md_in_html,snippets,superfences,tabbed,tilde,toc}
      markdown_extensions.{*include*,pymdownx}`,
    idle: `site_{dir,author} remote_* dev_addr strict watch validation
      theme.{name,material,mkdocs,readthedocs,features,font,icon,highlightjs,hljs*,*navigation*}
      plugins.{search,minify,social,glightbox,git-*,optimize,privacy,offline,mermaid2,llmstxt,macros.{verbose,on_*}}
      markdown_extensions.{betterem,fenced_code,footnotes,meta,*sane_lists,saneheaders,tables,tasklist,escapeall}`,
  };
}
