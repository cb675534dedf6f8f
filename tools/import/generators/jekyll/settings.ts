import { valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { stringOf } from "../../old/data";
import { analyticsIn, googleTags, pictureFinder, themeOf, USUAL_ICONS } from "../../old/identity";
import type { Repository } from "../../old/repository";
import { filesAt } from "../../old/settings";
import { Styles } from "../../old/styles";
import { Templates } from "../../old/templates";
import type { OldIdentity, OldSettings } from "../../old/types";

/** The colour of Just the Docs, for a site that set none. */
const PURPLE = "#7253ed";

export const isJustTheDocs = (config: Fields): boolean => /just.the.docs/i.test(JSON.stringify(config));

/** Its templates and style sheets. */
export const layoutsOf = (folder: string, repository: Repository): string[] =>
  filesAt(
    ["_layouts", "_includes", "_sass", "assets/css"].map((name) => `${folder}/${name}`),
    repository,
  ).filter((file) => /\.(html|s?css|sass)$/.test(file));

export function identityOf(folder: string, config: Fields, repository: Repository): OldIdentity {
  const layouts = layoutsOf(folder, repository);
  const templates = new Templates(layouts, repository);
  const picture = pictureFinder(repository, [folder], stringOf(config.baseurl));
  // A site may keep schemes that it does not use.
  const styles = layouts.filter(
    (file) => !file.includes("/color_schemes/") || file.endsWith(`/${String(config.color_scheme)}.scss`),
  );
  const usual = isJustTheDocs(config) ? PURPLE : undefined;
  const counters = [config.ga_tracking, config.google_analytics, valueAt(config, "analytics.google")];
  return {
    ...new Styles(styles, repository).brand("$link-color", "$primary-color", "$brand-color", "$primary", usual),
    logo: picture(config.logo, ...templates.logos()),
    logoReplacesTitle: isJustTheDocs(config),
    favicon: picture(config.favicon_ico, config.favicon, ...templates.icons(), ...USUAL_ICONS),
    image: picture(config.image, config.og_image),
    defaultTheme: themeOf(config.color_scheme),
    copyright: stringOf(config.footer_content ?? config.copyright),
    head: [...googleTags(counters), ...analyticsIn(layouts, repository), ...templates.counters()],
  };
}

export const settingsOf = (file: string, config: Fields): OldSettings => ({
  file,
  values: config,
  carried: `title description url baseurl lang source collections* defaults permalink include exclude future unpublished
    show_drafts paginate feed timezone repository logo favicon* image og_image color_scheme footer_content copyright ga_tracking
    google_analytics analytics.google aux_links nav_{sort,external_links} gh_edit_* just_the_docs callouts
    ${isJustTheDocs(config) ? "theme remote_theme" : ""} {plugins,gems}.jekyll-redirect-from`,
  idle: `markdown kramdown highlighter encoding destination sass compress_html liquid incremental livereload port host
    search* heading_anchors back_to_top* last_edit_* enable_copy_code_button aux_links_new_tab mermaid callouts_level
    nav_{enabled,error_report} ga_tracking_anonymize_ip
    {plugins,gems}.{jemoji,jekyll-{seo-tag,sitemap,feed,remote-theme,include-cache,relative-links,github-metadata}}
    {plugins,gems}.jekyll-{paginate,default-layout,optional-front-matter,readme-index,titles-from-headings}`,
});
