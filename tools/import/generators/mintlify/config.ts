// docs.json, and the older mint.json in the same shape.
import { asList, asText, isExternal, isFields, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { checkRows } from "../../old/budget";
import { fieldsOf, readData, recordsOf } from "../../old/data";
import type { Repository } from "../../old/repository";

/** Any value may be `{ "$ref": "./other.json" }`. */
export function readConfig(file: string, repository: Repository): Fields {
  let count = 0;
  function resolve(value: unknown, above: string[]): unknown {
    if (Array.isArray(value)) return value.map((each) => resolve(each, above));
    if (!isFields(value)) return value;
    checkRows(count++);
    const { $ref, ...rest } = value;
    const own = Object.fromEntries(Object.entries(rest).map(([key, inner]) => [key, resolve(inner, above)]));
    if (typeof $ref !== "string") return own;
    const other = repository.find(posix.join(posix.dirname(above.at(-1)!), $ref));
    if (!other || above.includes(other)) {
      const reason = other ? "leads back to this file" : "is no file";
      repository.report("configuration", above.at(-1)!, `${$ref} ${reason}.`, $ref);
      return own;
    }
    const taken = resolve(readData(repository, other), [...above, other]);
    return isFields(taken) ? { ...taken, ...own } : taken;
  }
  return fieldsOf(resolve(readData(repository, file), [file]));
}

const firstPage = (group: unknown): string | undefined =>
  typeof group === "string" ? group : asList(fieldsOf(group).pages).map(firstPage).find(Boolean);

/** In mint.json a tab or an anchor has the groups whose pages lie in the folder that its `url` names. */
function divide(groups: Fields[], mint: Fields, isShown: (part: Fields) => boolean): Fields {
  const parts = [...recordsOf(mint.tabs), ...recordsOf(mint.anchors)].filter(isShown);
  const pathOf = (value: unknown) => String(value).replace(/^\/|\/$/g, "");
  const ownerOf = (group: Fields) =>
    parts
      .filter(({ url }) => `${pathOf(firstPage(group))}/`.startsWith(`${pathOf(url)}/`))
      .sort((a, b) => pathOf(b.url).length - pathOf(a.url).length)[0];
  const first = fieldsOf(mint.primaryTab ?? mint.topAnchor);
  return {
    tabs: [
      { tab: first.name ?? "Documentation", groups: groups.filter((group) => !ownerOf(group)) },
      ...parts.map((part) => ({
        tab: part.name,
        hidden: part.isDefaultHidden,
        openapi: part.openapi && { source: part.openapi, directory: part.url },
        ...(isExternal(String(part.url))
          ? { href: part.url }
          : { groups: groups.filter((group) => ownerOf(group) === part) }),
      })),
    ],
  };
}

function navigationOf(mint: Fields): Fields {
  const versions = asList(mint.versions).map((each): Fields => (isFields(each) ? each : { name: each }));
  const of = (name: unknown) => {
    const isShown = ({ version }: Fields) => version === undefined || name === undefined || version === name;
    const kept = (entries: unknown): unknown[] =>
      asList(entries).flatMap((entry) =>
        isFields(entry) ? (isShown(entry) ? { ...entry, pages: kept(entry.pages) } : []) : entry,
      );
    return divide(recordsOf(kept(mint.navigation)), mint, isShown);
  };
  if (versions.length === 0) return of(undefined);
  // Versions also stood in for languages.
  return new Set(versions.map(({ locale }) => locale ?? "en")).size === versions.length && versions.length > 1
    ? {
        languages: versions.map((each) => ({ language: each.locale ?? "en", default: each.default, ...of(each.name) })),
      }
    : {
        versions: versions.map((each) => ({
          version: each.name,
          default: each.default,
          href: each.url,
          ...of(each.name),
        })),
      };
}

export function fromMintJson(mint: Fields): Fields {
  const linkOf = ({ name, label, url, type }: Fields) => ({ type, label: name ?? label, href: url });
  const footer = fieldsOf(mint.footer);
  const socials = footer.socials ?? mint.footerSocials;
  return {
    ...mint,
    navigation: navigationOf(mint),
    navbar: {
      links: recordsOf(mint.topbarLinks).map(linkOf),
      primary: recordsOf(mint.topbarCtaButton).map(linkOf)[0],
    },
    footer: {
      socials: Array.isArray(socials)
        ? Object.fromEntries(recordsOf(socials).map(({ type, url }) => [asText(type), url]))
        : socials,
      links: recordsOf(footer.links).map(({ title, links }) => ({
        header: title,
        items: recordsOf(links).map(linkOf),
      })),
    },
    appearance: mint.modeToggle,
    integrations: { ...fieldsOf(mint.analytics), ...fieldsOf(mint.integrations) },
    seo: { metatags: mint.metadata, indexing: fieldsOf(mint.seo).indexHiddenPages ? "all" : undefined },
    api: { ...fieldsOf(mint.api), openapi: mint.openapi },
  };
}
