import { asText, isFields, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, recordsOf, stringOf } from "../../old/data";
import { googleTags, pictureFinder, readHead, socialLabel, themeOf } from "../../old/identity";
import type { Repository } from "../../old/repository";
import type { NavItem, OldIdentity, OldSettings, OldSite, OldTag } from "../../old/types";
import { linkOf } from "./navigation";

function analyticsOf(integrations: Fields): OldTag[] {
  const script = (src: string, key: string, id: unknown): OldTag[] =>
    asText(id) ? [{ tag: "script", attrs: { defer: true, src, [key]: asText(id) } }] : [];
  const { domain, server } = fieldsOf(integrations.plausible);
  return [
    ...googleTags([integrations.ga4, integrations.gtm]),
    ...script(`https://${asText(server) ?? "plausible.io"}/js/script.js`, "data-domain", domain),
    ...script("https://cdn.usefathom.com/script.js", "data-site", valueAt(integrations, "fathom.siteId")),
  ];
}

export function identityOf(config: Fields, folder: string, repository: Repository): OldIdentity {
  const picture = pictureFinder(repository, [folder]);
  const themed = (value: unknown) => (isFields(value) ? value : { light: value });
  const [logo, colors] = [themed(config.logo), fieldsOf(config.colors)];
  const { canonical: _address, ...tags } = fieldsOf(valueAt(config, "seo.metatags"));
  const { head = [], image } = readHead(
    Object.entries(tags).map(([name, content]) => [
      "meta",
      { [name.startsWith("og:") ? "property" : "name"]: name, content },
    ]),
    picture,
  );
  return {
    // Its "light" is the light shade, which served in the dark theme.
    accent: stringOf(colors.primary),
    accentDark: stringOf(colors.light),
    logo: picture(logo.light, logo.dark),
    logoDark: logo.light === logo.dark ? undefined : picture(logo.dark),
    logoReplacesTitle: picture(logo.light, logo.dark) !== undefined,
    favicon: picture(themed(config.favicon).light),
    image,
    defaultTheme: themeOf(valueAt(config, "appearance.default")),
    announcement: stringOf(valueAt(config, "banner.content")),
    head: [...head, ...analyticsOf(fieldsOf(config.integrations))],
  };
}

/** `parts` are the links that stood among the tabs and anchors. */
export function menusOf(config: Fields, parts: NavItem[]): Pick<OldSite, "header" | "footer" | "links"> {
  const [navbar, footer] = [fieldsOf(config.navbar), fieldsOf(config.footer)];
  const buttons = [...recordsOf(navbar.links), ...recordsOf(navbar.primary)];
  const isSocial = (button: Fields) => !linkOf(button).label;
  const socials = [
    ...buttons.filter(isSocial).map(({ type, href }) => [type, href]),
    ...Object.entries(fieldsOf(footer.socials)),
  ].map(([name, url]) => ({ label: socialLabel(name, url), url: stringOf(url) }));
  const once = (items: NavItem[], key: "url" | "label") =>
    items.filter((item, index) => items.findIndex((each) => each[key] === item[key]) === index);
  return {
    header: once([...parts, ...buttons.filter((button) => !isSocial(button)).map(linkOf)], "url"),
    links: once(socials, "label"),
    footer: recordsOf(footer.links).map(({ header, items }) => ({
      label: asText(header),
      items: recordsOf(items).map(linkOf),
    })),
  };
}

export const settingsOf = (file: string, values: Fields): OldSettings => ({
  file,
  values,
  carried: `name description navigation navbar footer logo favicon colors banner redirects variables appearance.default
    seo.{metatags,indexing,indexHiddenPages} {integrations,analytics}.{ga4,gtm,plausible,fathom} styling.latex
    {api.,}openapi tabs anchors versions primaryTab topAnchor topbarLinks topbarCtaButton footerSocials
    modeToggle.default metadata`,
  idle: `$schema theme layout rounded sidebar topbar icons search interaction contextual thumbnails errors
    styling.{eyebrows,codeblocks} codeBlock eyebrow integrations.telemetry`,
});
