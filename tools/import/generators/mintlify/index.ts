import { asText, isExternal, isInside, isMedia, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, recordsOf, stringOf } from "../../old/data";
import { stemOf, titleOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { NavItem, OldPage } from "../../old/types";
import { expandRedirects } from "../../old/wildcards";
import { leaveOut } from "../../old/withheld";
import type { Generator } from "../types";
import { fromMintJson, readConfig } from "./config";
import { ignoredIn, readContent } from "./content";
import { divideEditions } from "./editions";
import { pagesIn, partsOf, readNavigation, stemIn } from "./navigation";
import { identityOf, menusOf, settingsOf } from "./settings";
import { slugger } from "./slugs";
import { convert } from "./syntax";

const SERVED = /\.(json|ya?ml|css|js|woff2?|ttf|eot|pdf|txt|xml|csv|zip)$/i;
/** Other tools write a docs.json too. */
const SIGN = /mintlify|"navigation"\s*:\s*\{/;

function redirectsOf(config: Fields, pages: OldPage[], file: string, repository: Repository): [string, string][] {
  const rules = recordsOf(config.redirects).map(({ source, destination }): [string, string] => [
    String(source),
    String(destination),
  ]);
  // Such a page was only a row that led elsewhere.
  const away = pages.filter(({ fields }) => isExternal(stringOf(fields.url) ?? ""));
  for (const page of away) leaveOut(page, "it only led to another address");
  return expandRedirects(rules, pages, (from, to) =>
    repository.report("url", file, `Any URL like ${from} led to ${to}.`, from),
  );
}

export const mintlify: Generator = {
  name: "Mintlify",
  find(folder, repository) {
    const file = `${folder}/docs.json`;
    return repository.isFile(file) && SIGN.test(repository.text(file) ?? "")
      ? file
      : repository.find(`${folder}/mint.json`);
  },
  read(top, file, repository) {
    const written = file ? readConfig(file, repository) : {};
    const config = file?.endsWith("mint.json") ? fromMintJson(written) : written;
    const navigation = recordsOf(config.navigation)[0] ?? {};
    const isIgnored = ignoredIn(top, repository);
    const listed = new Set(pagesIn(navigation));
    const all = readContent(top, listed, isIgnored, repository);
    const byStem = new Map(all.map((page) => [stemOf(page.path), page]));
    const redirects = redirectsOf(config, all, file ?? top, repository);
    if (partsOf(navigation).some((part) => part.public === true) || all.some(({ fields }) => fields.public === true))
      repository.report(
        "unread",
        file ?? top,
        "public: pages without it may have needed a login, and need none here.",
        '"public"',
      );

    for (const key of ["openapi", "openapi-schema", "asyncapi"]) {
      for (const page of all.filter(({ fields }) => fields[key]))
        repository.report("code", page.file, "A specification wrote most of it.", `${key}:`);
      if (partsOf(navigation).some((part) => part[key]))
        repository.report("code", file ?? top, "A specification wrote pages.", `"${key}"`);
    }

    const { parts, languages, versions } = divideEditions(navigation);
    const inner = parts.toSorted((a, b) => b.top.length - a.top.length);
    const owners = new Map(
      all.map((page) => [page, inner.find((part) => isInside(`/${page.path}`, `/${part.top}`)) ?? parts[0]!]),
    );
    const shown = new Set<OldPage>();
    const [main, ...editions] = parts.map((part) => {
      const pages = all.filter((page) => owners.get(page) === part);
      function rowOf(entry: string): NavItem | undefined {
        if (isExternal(entry)) return { url: entry };
        const page = byStem.get(stemIn(entry)) ?? byStem.get(posix.join(stemIn(entry), "index"));
        if (!page) return void repository.report("entry", file ?? top, `"${entry}" is no page.`, `"${entry}"`);
        const { fields, changes } = page;
        if (fields.hidden === true) return undefined;
        shown.add(page);
        const row = { label: asText(changes.navTitle) ?? titleOf(page) ?? page.title, badge: asText(changes.badge) };
        const url = stringOf(fields.url) ?? (owners.get(page) === part ? undefined : page.url);
        return url ? { ...row, url } : { ...row, page };
      }
      const { sidebars, header } = readNavigation(part.navigation, { page: rowOf, generated: () => [] });
      const { language, version } = part;
      const menus = menusOf({ ...config, ...part.navigation }, header);
      return { language, version, folder: posix.join(top, part.top), pages, sidebars, ...menus };
    });
    const searchable = new Set(partsOf(navigation).flatMap((part) => (part.searchable === true ? pagesIn(part) : [])));
    for (const [page, part] of owners) {
      const isFound = shown.has(page) || searchable.has(stemOf(page.path)) || valueAt(config, "seo.indexing") === "all";
      if (!isFound && file && !part.language && page.url !== "/") page.changes.unlisted = true;
      if (isInside(`/${page.path}`, `/${part.top}`)) page.path = posix.relative(`/${part.top}`, `/${page.path}`);
    }

    const { language: _language, version: _version, ...own } = main!;
    return {
      ...own,
      ...identityOf(config, top, repository),
      sidebars: file ? own.sidebars : undefined,
      editions,
      languages,
      versions,
      language: languages?.[0]!.tag,
      redirects,
      serves: (path) =>
        isInside(path, top) && !isIgnored(posix.relative(top, path)) && (isMedia(path) || SERVED.test(path)),
      aliases: { "/": top },
      title: asText(config.name),
      description: asText(config.description),
      siteUrl: stringOf(valueAt(config, "seo.metatags.canonical")),
      dollarMath:
        (valueAt(config, "styling.latex") ??
          all.some(({ body }) =>
            /\$\$\n|\$[^$\n]*\\[a-z]{2,}\b[^$\n]*\$/.test(body.replace(/```[^]*?```|`.*?`/g, "")),
          )) === true,
      showsTitle: true,
      settings: file ? [settingsOf(file, written)] : [],
      // Every page loaded all of them.
      layouts: repository
        .list(top)
        .flatMap((path) => (/^(?!_?snippets\/).*\.(css|js)$/.test(path) && !isIgnored(path) ? `${top}/${path}` : [])),
      slugger,
      convert: (body, conversion) => convert(body, conversion, top, fieldsOf(config.variables)),
    };
  },
};
