// The theme's settings: theme.config.jsx, or in Nextra 4 the props in app/layout.jsx.
import { asNumber, asText, isFields, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import type { Element } from "hast";
import { posix } from "node:path";
import { stopIfRefused } from "../../old/budget";
import { fieldsOf, stringOf } from "../../old/data";
import { drawnLogo } from "../../old/drawn-logo";
import { googleTags, pictureFinder, readHead, socialLabel, themeOf, USUAL_ICONS } from "../../old/identity";
import type { Repository } from "../../old/repository";
import { draw, everyElement, htmlOf, wordsOf, type Drawn } from "../../old/script/jsx";
import { findModule, type Modules } from "../../old/script/modules";
import { resultOf, Unknown } from "../../old/script/values";
import type { OldSettings, OldSite } from "../../old/types";

export interface Theme {
  file?: string;
  /** In the shape of theme.config.jsx. */
  values: Fields;
  head: Drawn[];
  banner: Drawn["children"];
  footer: Drawn["children"];
  /** What a layout exports for Next.js. */
  metadata: Fields;
}

function readLayout(file: string, modules: Modules, repository: Repository): Theme {
  const exports: Fields = {};
  try {
    modules.run(repository.settings(file) ?? "", file, { exports });
  } catch (error) {
    stopIfRefused(error, repository.shown(file));
    repository.report("configuration", file, "It is no valid JavaScript.");
  }
  const all = everyElement(draw(resultOf(exports.default, { params: {} })));
  const named = (name: string) => all.find((each) => each.name === name);
  const { navbar: _navbar, footer: _footer, banner: _banner, pageMap: _map, ...layout } = named("Layout")?.props ?? {};
  const { projectLink, chatLink, logo } = named("Navbar")?.props ?? {};
  return {
    file,
    values: {
      ...layout,
      ...named("Head")?.props,
      logo,
      project: { link: projectLink },
      chat: { link: chatLink },
      lang: named("html")?.props.lang,
    },
    head: everyElement(named("Head")?.children ?? []),
    banner: named("Banner")?.children ?? [],
    footer: named("Footer")?.children ?? [],
    metadata: fieldsOf(exports.metadata),
  };
}

export function readTheme(
  site: string,
  options: Fields,
  app: string | undefined,
  modules: Modules,
  repository: Repository,
): Theme {
  const layouts = app ? repository.list(app).filter((path) => /(^|\/)layout\.[jt]sx?$/.test(path)) : [];
  const layout = layouts
    .map((path) => `${app}/${path}`)
    .find((file) => repository.text(file)?.includes("nextra-theme"));
  if (layout) return readLayout(layout, modules, repository);
  const file = findModule(repository, posix.join(site, stringOf(options.themeConfig) ?? "theme.config"));
  const values = file ? modules.read(file) : {};
  const shown = (part: unknown) => draw(fieldsOf(part).content ?? fieldsOf(part).text ?? fieldsOf(part).component);
  const seo = fieldsOf(resultOf(values.useNextSeoProps));
  const metadata = { ...seo, title: { template: seo.titleTemplate } };
  return {
    file,
    values,
    head: everyElement(draw(values.head)),
    banner: shown(values.banner),
    footer: shown(values.footer),
    metadata,
  };
}

const USUAL_HUE = { light: 212, dark: 204 };

/** Each part of the colour is a number, or one for each theme. */
function accentOf({ color, primaryHue, primarySaturation }: Fields, theme: "light" | "dark"): string {
  const { hue = primaryHue, saturation = primarySaturation, lightness } = fieldsOf(color);
  const part = (value: unknown) => asNumber(isFields(value) ? value[theme] : value);
  return `hsl(${part(hue) ?? USUAL_HUE[theme]} ${part(saturation) ?? 100}% ${part(lightness) ?? (theme === "dark" ? 55 : 45)}%)`;
}

/** Without what only running it could tell. */
const asElement = ({ name, props, children }: Drawn): Element => ({
  type: "element",
  tagName: name,
  properties: Object.fromEntries(Object.entries(props).map(([key, value]) => [key, asText(value)])),
  children: children.map((child) => (typeof child === "string" ? { type: "text", value: child } : asElement(child))),
});

export function identityOf(
  { values, head, banner, footer, metadata }: Theme,
  site: string,
  app: string | undefined,
  repository: Repository,
): Partial<OldSite> {
  const picture = pictureFinder(repository, [`${site}/public`, ...(app ? [app] : [])]);
  const tags = readHead(
    head
      .filter(
        ({ name, props }) =>
          /^(meta|link|script)$/.test(name) &&
          Object.values(props).every((each) => typeof each !== "object" && each !== ""),
      )
      .map(({ name, props }) => [name, props]),
    picture,
  );
  // An imported picture is known by its file.
  const logos = everyElement(draw(values.logo)).map(({ props: { src } }) =>
    src instanceof Unknown ? repository.findNamedImage(src.name.split(" ")[0]!) : picture(src),
  );
  const described = head.find(({ props }) => props.name === "description" || props.property === "og:description");
  const suffix = stringOf(valueAt(metadata, "title.template"))?.replace(/[\s|–—·:-]*%s[\s|–—·:-]*/, "");
  const links = [valueAt(values, "project.link"), valueAt(values, "chat.link")].flatMap((url) => stringOf(url) ?? []);
  const svg = everyElement(draw(values.logo)).find(({ name }) => name === "svg");
  const { logo, logoDark } = svg && !logos.some(Boolean) ? drawnLogo(asElement(svg)) : { logo: logos.find(Boolean) };
  return {
    ...tags,
    head: [...(tags.head ?? []), ...googleTags(head.map(({ props }) => props))],
    title:
      wordsOf(values.logo) ??
      asText(suffix) ??
      asText(metadata.applicationName ?? valueAt(metadata, "title.default") ?? metadata.title),
    description: asText(metadata.description) ?? asText(described?.props.content),
    siteUrl: stringOf(valueAt(metadata, "metadataBase.href")),
    editUrl: stringOf(values.docsRepositoryBase)?.replace(
      /^https:\/\/github\.com\/[^/]+\/[^/]+(?=\/?$)/,
      "$&/tree/main",
    ),
    links: links.map((url) => ({ label: socialLabel(/github|gitlab|discord|slack/.exec(url)?.[0], url), url })),
    accent: accentOf(values, "light"),
    accentDark: accentOf(values, "dark"),
    logo,
    logoDark,
    logoReplacesTitle: logo !== undefined && !wordsOf(values.logo),
    favicon: tags.favicon ?? picture("icon.svg", "icon.png", ...USUAL_ICONS),
    image: tags.image ?? picture("opengraph-image.png", "opengraph-image.jpg"),
    defaultTheme: themeOf(valueAt(values, "nextThemes.forcedTheme") ?? valueAt(values, "nextThemes.defaultTheme")),
    announcement: htmlOf(banner),
    copyright: htmlOf(footer),
  };
}

export const settingsOf = (file: string, options: Fields, next: Fields, theme: Theme): OldSettings[] => [
  {
    file,
    values: { ...options, ...next },
    carried: "theme themeConfig latex contentDirBasePath i18n redirects basePath",
    idle: `staticImage {,unstable_}{flexsearch,staticImage,shouldAddLocaleToLinks} search defaultShowCopyCode codeHighlight readingTime
      whiteListTagsStyling mdxOptions.rehypePrettyCodeOptions reactStrictMode output distDir images trailingSlash assetPrefix
      eslint typescript experimental turbopack swcMinify transpilePackages poweredByHeader pageExtensions`,
  },
  {
    file: theme.file ?? file,
    // Only its words and pictures are read from JSX.
    values: { ...theme.values, logo: undefined, head: undefined, banner: undefined, footer: undefined },
    carried: `{project,chat}.link docsRepositoryBase color primary{Hue,Saturation} nextThemes i18n lang
      useNextSeoProps sidebar.defaultMenuCollapseLevel`,
    idle: `{project,chat}.icon search toc.{float,title,backToTop} editLink feedback gitTimestamp lastUpdated navigation darkMode
      themeSwitch direction notFound serverSideError logoLink copyPageButton sidebar.{toggleButton,autoCollapse,defaultOpen}`,
  },
];
