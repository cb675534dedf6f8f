// Sets the site's facts in gatsby-config.ts, and leaves the rest of that file as it is.
import { configText, setConfig, toCode, type DocsOptions, type Fields } from "gatsby-plugin-docs-navigation/tools";
import type { CopiedSite } from "../built/types";
import type { OldSite } from "../old/types";
import { delimitersOf, keyOfUrl } from "./places";
import { editBaseOf, prefixOf } from "./targets";

const STARTER_LOGO = "/logo.svg";

export const optionsOf = (site: OldSite) =>
  ({
    roots: [{ path: "content/docs", mount: `/${keyOfUrl(site.mount ?? "")}/`.replace("//", "/") }],
    language: /^[a-z]{2,3}([-_]\w+)*$/i.test(site.language ?? "") ? site.language!.replaceAll("_", "-") : "en",
    orderPrefixes: delimitersOf(site) ? undefined : false,
    dollarMath: site.dollarMath || undefined,
    editUrl: editBaseOf(site),
  }) satisfies DocsOptions;

/** The starter's logo is no part of a site that had none, and stays only as the browser's icon. */
function logosOf(written: string, site: CopiedSite): Fields {
  const { logo, logoDark, logoReplacesTitle, favicon } = site;
  if (logo) return { logo, logoDark, logoReplacesTitle: logoReplacesTitle || undefined, favicon };
  const isStarters = configText(written, "siteMetadata", "logo") === STARTER_LOGO;
  // A plain folder of Markdown had no look to keep.
  const hadLook = site.settings ?? site.builtIn;
  return hadLook && isStarters ? { logo: undefined, favicon: favicon ?? STARTER_LOGO } : favicon ? { favicon } : {};
}

/** The new text, and what could not be set in it, as code. */
export function writeConfig(written: string, site: CopiedSite): { text: string; unset: string[] } {
  const origin = URL.canParse(site.siteUrl ?? "") ? new URL(site.siteUrl!).origin : undefined;
  const links = site.links?.flatMap(({ label, url }) => (url ? { title: label, url } : []));
  const metadata = Object.entries({
    title: site.title,
    description: site.description,
    siteUrl: origin?.startsWith("http") ? origin : undefined,
    links,
    defaultTheme: site.defaultTheme,
    announcement: site.announcement,
    copyright: site.copyright,
    image: site.image,
    head: site.head?.length ? site.head : undefined,
  });
  const { text, unset } = setConfig(editBaseOf(site) ? written.replace(/^ *\/\/ editUrl:.*\r?\n/m, "") : written, {
    options: optionsOf(site),
    siteMetadata: {
      ...Object.fromEntries(metadata.filter(([, value]) => value !== undefined)),
      ...logosOf(written, site),
    },
    settings: { pathPrefix: prefixOf(site) || undefined },
  });
  return { text, unset: Object.values(unset).map((values) => toCode(values).replace(/\s+/g, " ")) };
}
