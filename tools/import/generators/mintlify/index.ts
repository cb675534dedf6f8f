import { asText, isExternal, isInside, isMedia, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, recordsOf, stringOf } from "../../old/data";
import { everyItem } from "../../old/listing";
import { stemOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { OldPage } from "../../old/types";
import { expandRedirects } from "../../old/wildcards";
import { leaveOut, withhold } from "../../old/withheld";
import type { Generator } from "../types";
import { barrierOf, fieldsIn, type Barrier } from "./access";
import { fromMintJson, readConfig } from "./config";
import { ignoredIn, readContent } from "./content";
import { divideEditions, type Part } from "./editions";
import { pagesIn, partsOf, placesIn } from "./navigation";
import { References } from "./references";
import { identityOf, menusOf, settingsOf } from "./settings";
import { readSidebars } from "./sidebars";
import { slugger } from "./slugs";
import { Specs, withSpecs, type Spec } from "../../old/specs";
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

const WITH_ICON = /<(Accordion|Step|Tab|Callout)\s[^<>]*\bicon=/g;

/** Makes a draft of each page that not everyone could read. One with several rows was open if any of them was. */
function withholdClosed(pages: OldPage[], navigation: Fields, barrier: Barrier): void {
  const places = placesIn(navigation);
  for (const page of pages) {
    const stem = stemOf(page.path);
    const own = places.flatMap(([name, above]) => (stem === name || stem === `${name}/index` ? [above] : []));
    const reasons = (own.length > 0 ? own : [[]]).map((above) => barrier(page.fields, above));
    withhold(page, reasons.every(Boolean) && reasons[0]);
  }
}

/** What only Mintlify's servers could do. */
function reportRest(navigation: Fields, pages: OldPage[], file: string, repository: Repository): void {
  const parts = partsOf(navigation);
  const icons = [...parts, ...pages.map(({ fields }) => fields)].filter(({ icon }) => icon).length;
  const inner = pages.flatMap(({ body }) => body.match(WITH_ICON) ?? []).length;
  if (icons > 0) repository.report("unread", file, `"icon" of rows and tabs (${icons})`, '"icon"');
  if (inner > 0)
    repository.report("unread", file, `"icon" of accordions, steps, callouts and tabs in pages (${inner})`);
  for (const key of ["openapi-schema", "asyncapi", "graphql"]) {
    for (const page of pages.filter(({ fields }) => fields[key]))
      repository.report("code", page.file, `Its "${key}" wrote most of it.`, `${key}:`);
    if (parts.some((part) => part[key])) repository.report("code", file, `"${key}" wrote pages.`, `"${key}"`);
  }
  if (parts.some((part) => part.hidden === true && partsOf(part).some(({ openapi }) => openapi)))
    repository.report("code", file, "The pages that a spec wrote in a hidden part are left out.", '"hidden"');
}

const FORMULA = /\$\$\n|\$[^$\n]*\\[a-z]{2,}\b[^$\n]*\$/;
const hasFormula = ({ body }: OldPage) => FORMULA.test(body.replace(/```[^]*?```|`.*?`/g, ""));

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
    const specs = new Specs(top, isIgnored, repository);
    const barrier = barrierOf([
      ...partsOf(navigation),
      ...all.map(({ fields }) => fields),
      ...specs.holding(/public/i).flatMap(({ operations }) => operations.map(fieldsIn)),
    ]);
    withholdClosed(all, navigation, barrier);
    const redirects = redirectsOf(config, all, file ?? top, repository);
    reportRest(navigation, all, file ?? top, repository);

    const { parts, languages, versions } = divideEditions(navigation);
    const inner = parts.toSorted((a, b) => b.top.length - a.top.length);
    const holds = (part: Part, page: OldPage) => isInside(`/${page.path}`, `/${part.top}`);
    const owners = new Map(all.map((page) => [page, inner.find((part) => holds(part, page)) ?? parts[0]!]));
    const searchable = new Set(partsOf(navigation).flatMap((part) => (part.searchable === true ? pagesIn(part) : [])));
    const specOf = new Map<OldPage, Spec>();
    const onMissing = (entry: string) =>
      repository.report("entry", file ?? top, `"${entry}" is no page.`, `"${entry}"`);
    const [main, ...editions] = parts.map((part) => {
      const { language, version } = part;
      const pages = all.filter((page) => owners.get(page) === part);
      const place = { folder: top, top: part.top, config: file ?? top, api: fieldsOf(config.api), barrier };
      const references = new References(pages, place, specs, repository);
      const { sidebars, header } = readSidebars(part.navigation, { pages, byStem, references, barrier, onMissing });
      for (const [spec, index] of references.indexes) specOf.set(index, spec);
      const shown = new Set(everyItem(sidebars.flatMap(({ items }) => items)).map(({ page }) => page));
      for (const page of pages) {
        const isFound =
          shown.has(page) || searchable.has(stemOf(page.path)) || valueAt(config, "seo.indexing") === "all";
        if (!isFound && file && !language && page.url !== "/") page.changes.unlisted = true;
        if (holds(part, page)) page.path = posix.relative(`/${part.top}`, `/${page.path}`);
      }
      const menus = menusOf({ ...config, ...part.navigation }, header);
      return { language, version, folder: posix.join(top, part.top), pages, sidebars, ...menus };
    });
    for (const { file: spec, operations, shown } of new Set(specOf.values()))
      if (operations.length > shown.size)
        repository.report(
          "unused",
          spec,
          `${operations.length - shown.size} of its operations had no page that everyone could read, and have "x-excluded" in the copy.`,
        );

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
      dollarMath: (valueAt(config, "styling.latex") ?? all.some(hasFormula)) === true,
      showsTitle: true,
      settings: file ? [settingsOf(file, written)] : [],
      // Every page loaded all of them.
      layouts: repository
        .list(top)
        .flatMap((path) => (/^(?!_?snippets\/).*\.(css|js)$/.test(path) && !isIgnored(path) ? `${top}/${path}` : [])),
      slugger,
      convert: withSpecs(specOf, (body, conversion) => convert(body, conversion, top, fieldsOf(config.variables))),
    };
  },
};
