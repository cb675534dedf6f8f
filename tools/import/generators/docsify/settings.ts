import { asList, asText, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { stringOf } from "../../old/data";
import { googleTags, pictureFinder, readHead, socialLabel, themeOf, USUAL_ICONS } from "../../old/identity";
import type { Repository } from "../../old/repository";
import { Unknown } from "../../old/script/values";
import type { OldSettings, OldSite, OldTag } from "../../old/types";
import { plainText } from "../../text/parse";
import { SETS_CONFIG, textOf } from "./config";

/** Docsify itself, its themes, and the plugins whose work is done here too. */
const ANSWERED =
  /docsify(@[\w.^~-]+)?(\/(lib|dist)\/(docsify|themes\/.*|plugins\/(search|emoji|zoom-image|front-matter|ga|gtag))[\w.]*|\/themes\/.*|(\.min)?\.js|\/)?$|prism|mermaid|katex|docsify-(copy-code|pagination|tabs|edit-on-github|sidebar-collapse|themeable|darklight-theme|dark-mode|plugin-flexible-alerts|latex)/;
/** The colour of the theme that `docsify init` chooses. */
const VUE_GREEN = "#42b983";
const THEME_COLOUR = /--(?:docsify-)?theme-color\s*:\s*([^;}!]+)/;
const BETWEEN_STRINGS = /["'`]\s*[,+]\s*["'`]/g;
const WORKED_OUT = /\$\{|["'`]\s*\+/;

/** Docsify's manual shows a plugin that adds a footer as a list of strings, and many sites have that. */
function footerIn(scripts: string): string | undefined {
  const footer = /<footer\b[^<>]*>([^]{1,2000}?)<\/footer>/.exec(scripts.replace(BETWEEN_STRINGS, ""))?.[1];
  return WORKED_OUT.test(footer ?? "") ? undefined : footer?.replaceAll('\\"', '"').replaceAll("</span>", " ");
}

export function identityOf(
  config: Fields,
  tags: Required<OldTag>[],
  folder: string,
  repository: Repository,
): Partial<OldSite> {
  const picture = pictureFinder(repository, [folder]);
  const meta = (name: string) =>
    asText(tags.find(({ attrs }) => (attrs.name ?? attrs.property) === name)?.attrs.content);
  const own = tags.filter(
    ({ tag, attrs, content }) =>
      !/^(html|title)$/.test(tag) &&
      !attrs.charset &&
      !attrs["http-equiv"] &&
      !SETS_CONFIG.test(content) &&
      !ANSWERED.test(String(attrs.src ?? attrs.href)),
  );
  const { head = [], favicon, image } = readHead(own, picture);
  const styles = tags
    .filter(({ tag, attrs }) => tag === "style" || attrs.rel === "stylesheet")
    .map((tag) => textOf(tag, folder, repository));
  const name = stringOf(config.name) ?? "";
  const logo = picture(config.logo, /<img\b[^>]*\bsrc=["']([^"']+)/.exec(name)?.[1]);
  const repo = stringOf(config.repo)?.replace(/^(?!\w+:)(?=.)/, "https://github.com/");
  const host = repository.text(`${folder}/CNAME`)?.trim();
  const editor = asList(config.plugins).find((each) => each instanceof Unknown && /EditOnGithub/.test(each.name));
  const description = meta("description");
  return {
    title: plainText(name) ?? plainText(tags.find(({ tag }) => tag === "title")?.content ?? ""),
    // That is what `docsify init` writes.
    description: description === "Description" ? undefined : description,
    siteUrl: (host ? `https://${host}` : meta("og:url"))?.replace(/\/?(#.*)?$/, ""),
    language: asText(tags.find(({ tag }) => tag === "html")?.attrs.lang),
    editUrl: editor instanceof Unknown ? stringOf(editor.args[0]) : undefined,
    links: repo ? [{ label: socialLabel(/git(hub|lab)/.exec(repo)?.[0], repo), url: repo }] : [],
    accent:
      stringOf(config.themeColor ?? valueAt(config, "darklightTheme.light.accent")) ??
      THEME_COLOUR.exec(styles.join("\n"))?.[1]!.trim() ??
      (tags.some(({ attrs }) => String(attrs.href).endsWith("/vue.css")) ? VUE_GREEN : undefined),
    accentDark: stringOf(valueAt(config, "darklightTheme.dark.accent")),
    defaultTheme: themeOf(valueAt(config, "darklightTheme.defaultTheme")),
    logo,
    logoReplacesTitle: logo !== undefined && (config.logo !== undefined || !plainText(name)),
    favicon: favicon ?? picture(...USUAL_ICONS),
    image,
    copyright: footerIn(tags.map(({ content }) => content).join("\n")),
    head: [...head, ...googleTags([config.gtag, config.ga])],
  };
}

export const settingsOf = (file: string, values: Fields): OldSettings => ({
  file,
  values,
  carried: `name repo logo themeColor darklightTheme homepage basePath relativePath loadSidebar loadNavbar coverpage onlyCover
    alias routerMode ga gtag plugins.EditOnGithub*`,
  idle: `el auto2top autoHeader maxLevel subMaxLevel search nameLink mergeNavbar externalLink* cornerExternalLinkTarget topMargin
    notFoundPage formatUpdated pagination copyCode tabs flexible-alerts sidebarDisplayLevel themeable nativeEmoji skipLink
    executeScript fallbackLanguages catchPluginErrors requestHeaders crossOriginLinks noCompileLinks`,
});
