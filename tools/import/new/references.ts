// An OpenAPI spec that a plugin drew, in a page or as pages of its own, becomes a reference here.
import { decodePath, isExternal, isInside, splitUrl } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { savingAdvice, Specs, withSpecs, type Spec } from "../old/specs";
import type { ReadSite } from "../generators/types";
import { everyItem } from "../old/listing";
import { joinUrl, madePage, titleOf } from "../old/pages";
import type { Repository } from "../old/repository";
import { filesAt } from "../old/settings";
import { kebabCase } from "../old/slugs";
import type { NavItem, OldPage, OldReference } from "../old/types";
import { inLiteral } from "../text/parse";

/** As the plugins of MkDocs and the shortcodes of Docsy write it. */
const EMBED = new RegExp(
  [
    String.raw`<(?:swagger-ui|redoc)\b[^<>]*?\b(?:src|spec-url)=["']([^"']+)["'][^<>]*>(?:\s*</(?:swagger-ui|redoc)>)?`,
    String.raw`!!swagger(?:-http)? (\S+?)!!`,
    String.raw`\[OAD\(([^\s)]+)\)\]`,
    String.raw`\{\{[<%] *(?:swaggerui|redoc) +(?:src=)?"([^"]+)" *[>%]\}\}`,
  ].join("|"),
  "g",
);

const isSame = (a: string | undefined, b: string) => a !== undefined && joinUrl(a, "/") === joinUrl(b, "/");

/** Puts `row` where the first row that `isGone` was, and takes out the others. Gives all those. */
function replaceRows(items: NavItem[], isGone: (item: NavItem) => boolean, row?: NavItem): NavItem[] {
  const removed: NavItem[] = [];
  const kept = items.flatMap((item) => {
    const own = removed.length > 0 ? undefined : row;
    removed.push(...(isGone(item) ? [item] : replaceRows(item.items ?? [], isGone, own)));
    return !removed.includes(item) ? item : own ? { ...own, label: (item.items && item.label) || own.label } : [];
  });
  items.splice(0, items.length, ...kept);
  return removed;
}

/** Gives the reference its row, and gives the pages of the groups that it replaces. */
function addRow(
  site: ReadSite,
  row: NavItem,
  { path, generated = [], row: group }: OldReference,
  repository: Repository,
) {
  const own = new Set([...generated, row.page]);
  const pagesIn = (items: NavItem[]) => everyItem(items).flatMap(({ page }) => page ?? []);
  // The page of a group may have been made for it.
  const isGone = (item: NavItem) =>
    pagesIn([item]).some((page) => own.has(page)) &&
    pagesIn([item]).every((page) => own.has(page) || !repository.isFile(page.file));
  const removed: NavItem[] = [];
  for (const { items } of (site.sidebars ??= []))
    removed.push(...replaceRows(items, isGone, removed.length > 0 ? undefined : row));
  if (removed.length === 0 && group) group.items!.push(row);
  else if (removed.length === 0)
    site.sidebars.push({ name: path, title: row.label, items: [{ ...row, isOpen: true }] });
  return pagesIn(removed);
}

/** Gives the reference's own page. Each operation that had a page gets one that only redirects its old URL. */
function addPages(site: ReadSite, spec: Spec, reference: OldReference, repository: Repository): OldPage {
  const { url, path, title = spec.title, generated = [] } = reference;
  const add = (page: OldPage) => (site.pages.push(page), page);
  const index =
    site.pages.find((page) => isSame(page.url, url) && repository.isFile(page.file) && !generated.includes(page)) ??
    add(madePage(`${site.folder}/${path}/index.md`, `${path}/index.md`, { url: joinUrl(url, "/"), title }));
  const operations = spec.operations.map(({ operation }) => operation);
  const items = spec.operations.flatMap((listed) => {
    const old = reference.urlOf?.(listed.operation, operations);
    if (!old) return [];
    const own = `${path}/${listed.path}.md`;
    const file = generated.find((page) => isSame(page.url, old))?.file ?? `${site.folder}/${own}`;
    const rest = { url: joinUrl(url, listed.path, "/"), title: listed.title, aliases: [old] };
    return { page: add(madePage(file, own, rest)), label: listed.title };
  });

  const row = { page: index, label: title, items, isReference: true };
  const gone = new Set([...generated, ...addRow(site, row, reference, repository)].filter((page) => page !== index));
  for (const each of [site, ...(site.editions ?? [])])
    each.pages = each.pages.filter((page) => !gone.has(page.original ?? page));
  for (const item of everyItem([...(site.header ?? []), ...(site.footer ?? [])]))
    if (gone.has(item.page!)) item.page = index;
  for (const page of [...gone].filter(({ file }) => !items.some((item) => item.page.file === file))) {
    // The spec makes the pages of its schemas there, and no redirect may take the place of one.
    if (!isInside(page.url!, joinUrl(url, "schemas"))) index.aliases.push(page.url!, ...page.aliases);
    else if (kebabCase(titleOf(page) ?? "") !== posix.basename(page.url!))
      repository.report(
        "url",
        page.file,
        `${page.url} may not answer, since a schema's URL is made of its words here.`,
      );
  }
  return index;
}

/** Run before the pages get their places. Gives the files that the plugins wrote beside their pages. */
export function addReferences(site: ReadSite, config: string, repository: Repository): string[] {
  const specs = new Specs(repository.top, () => false, repository);
  const specOf = new Map<OldPage, Spec>();
  function find(source: string, folders: string[], file: string, shown?: string[]): Spec | undefined {
    const path = decodePath(splitUrl(source).path);
    const near = isExternal(source) ? undefined : repository.find(...folders.map((folder) => posix.join(folder, path)));
    const spec = specs.named(near && isInside(near, repository.top) ? posix.relative(repository.top, near) : source);
    for (const listed of spec?.operations ?? []) if (shown?.includes(listed.path) ?? true) spec!.shown.add(listed);
    if (spec?.operations.length) return spec;
    const advice = isExternal(source) ? savingAdvice(source) : `Put the spec at ${source}, and import again.`;
    return void repository.report("code", file, `The pages of a spec. ${advice}`, source);
  }

  for (const reference of site.references ?? []) {
    const spec = find(reference.source, [posix.dirname(config)], config, reference.shown);
    if (spec) specOf.set(addPages(site, spec, reference, repository), spec);
  }
  const rows = everyItem(
    [site, ...(site.editions ?? [])].flatMap(({ sidebars = [] }) => sidebars).flatMap(({ items }) => items),
  );
  for (const page of site.pages.filter(
    ({ body, url, isDraft }) => url && url !== "/" && !isDraft && body.search(EMBED) >= 0,
  )) {
    const isLiteral = inLiteral(page.body);
    const embeds = [...page.body.matchAll(EMBED)].filter(({ index }) => !isLiteral(index));
    // A page here has one spec.
    if (embeds.length !== 1) continue;
    const [{ 0: whole, index }] = embeds as [RegExpExecArray];
    const folders = [posix.dirname(page.file), site.folder, ...(site.statics ?? []), posix.dirname(config)];
    const spec = find(embeds[0]!.slice(1).find(Boolean)!, folders, page.file);
    if (!spec) continue;
    specOf.set(page, spec);
    Object.assign(page, {
      body: page.body.slice(0, index) + page.body.slice(index + whole.length),
      written: undefined,
    });
    for (const row of rows.filter((each) => each.page === page && !each.items?.length)) row.isReference = true;
  }

  site.convert = withSpecs(specOf, site.convert);
  const stemOf = (file: string) => file.replace(/\.[^/]*$/, "");
  const stems = new Set(site.references?.flatMap(({ generated = [] }) => generated.map(({ file }) => stemOf(file))));
  return stems.size > 0 ? filesAt([site.folder], repository).filter((file) => stems.has(stemOf(file))) : [];
}
