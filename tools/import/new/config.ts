// Sets the site's facts in gatsby-config.ts, and leaves the rest of that file as it is.
import { setConfig, toCode, type DocsOptions } from "gatsby-plugin-docs-navigation/tools";
import type { OldSite } from "../old/types";
import { delimitersOf, keyOfUrl } from "./places";
import type { Files } from "./site-files";
import { editBaseOf, prefixOf } from "./targets";

export const optionsOf = (site: OldSite) =>
  ({
    roots: [{ path: "content/docs", mount: `/${keyOfUrl(site.mount ?? "")}/`.replace("//", "/") }],
    language: /^[a-z]{2,3}([-_]\w+)*$/i.test(site.language ?? "") ? site.language!.replaceAll("_", "-") : "en",
    orderPrefixes: delimitersOf(site) ? undefined : false,
    dollarMath: site.dollarMath || undefined,
    editUrl: editBaseOf(site),
  }) satisfies DocsOptions;

/** The new text, and what could not be set in it, as code. */
export function writeConfig(written: string, site: OldSite, statics: Files): { text: string; unset: string[] } {
  const logo = [...statics].find(([, file]) => "from" in file && file.from === site.logo)?.[0].slice("static".length);
  const origin = URL.canParse(site.siteUrl ?? "") ? new URL(site.siteUrl!).origin : undefined;
  const links = site.links?.flatMap(({ label, url }) => (url ? { title: label, url } : []));
  const metadata = Object.entries({
    title: site.title,
    description: site.description,
    siteUrl: origin?.startsWith("http") ? origin : undefined,
    logo,
    links,
  });
  const { text, unset } = setConfig(editBaseOf(site) ? written.replace(/^ *\/\/ editUrl:.*\r?\n/m, "") : written, {
    options: optionsOf(site),
    siteMetadata: Object.fromEntries(metadata.filter(([, value]) => value !== undefined)),
    settings: { pathPrefix: prefixOf(site) || undefined },
  });
  return { text, unset: Object.values(unset).map((values) => toCode(values).replace(/\s+/g, " ")) };
}
