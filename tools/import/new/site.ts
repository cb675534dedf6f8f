// From the old site to the files of the new one.
import { formatProblem, type DocsOptions, type Site } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import type { ReadSite } from "../generators/types";
import type { Repository } from "../old/repository";
import { accountFor, filesAt } from "../old/settings";
import type { OldEdition, OldPage, Slugger } from "../old/types";
import { applyEdits } from "../text/edits";
import { filled } from "../text/held";
import { nodesOf, parse } from "../text/parse";
import { keepAnchors } from "./anchors";
import { authorFiles, settleBlogs } from "./blogs";
import { declaration, hasOwnSidebars, placeholdersOf, prefixed } from "./editions";
import { settleEntries } from "./entries";
import { forwardFolders } from "./forwards";
import { fileOf, keyAt } from "./frontmatter";
import { placePictures, settleHead, settleTexts, themeFile } from "./identity";
import { takeLabels } from "./labels";
import { noteFindings, noteUnusedFiles } from "./leftovers";
import { findLinks, Links } from "./links";
import { writeNavigation } from "./navigation";
import { Pages, type NewPage, type Setbacks } from "./pages";
import { addHome, placePages, type Keys } from "./places";
import { addRedirects } from "./redirects";
import { addReferences } from "./references";
import { fillHome, settlePages } from "./settings";
import { inDocs, menusFile, moduleOf, navigationFiles, staticFiles, type Files } from "./site-files";
import type { Stage } from "./stage";
import { Targets } from "./targets";
import { settleVariables, variablesFile } from "./variables";

export interface Job {
  site: ReadSite;
  /** The old configuration, for the report. */
  config: string;
  repository: Repository;
  stage: Stage;
  options: DocsOptions;
  target: string;
  components: string[];
  keepsScripts: boolean;
  onProgress(step: string, done?: number, total?: number): void;
}

const MOST_SETBACKS = 3;

function nodesIn({ body, isMdx }: NewPage, { dollarMath }: ReadSite) {
  try {
    return nodesOf(parse(body, { isMdx, dollarMath }));
  } catch {
    return []; // The build refuses it too, and then it is converted another way.
  }
}

/** Converts the pages, stages them, and mends what the plugin then reads otherwise than the old site did. */
async function attempt(job: Job, keys: Keys, targets: Targets, statics: Files, setbacks: Setbacks) {
  const { site, repository, stage, options, onProgress } = job;
  const pages = new Pages(site, repository, job.target, job.components, job.keepsScripts, setbacks);
  for (const [index, page] of site.pages.entries()) {
    onProgress("Converting pages", index + 1, site.pages.length);
    pages.convert(page);
  }
  const links = new Links(pages, targets, keys);
  const all = [...pages.all.values()].map((page) => {
    page.body = settleVariables(page.body, site);
    const nodes = nodesIn(page, site);
    const found = findLinks(page.body, nodes);
    for (const { url } of found) links.follow(url, page);
    links.inFrontmatter(page);
    return { page, found, headings: nodes.filter(({ type }) => type === "heading") };
  });
  for (const page of site.pages.filter((each) => each.isUnused && !links.linked.has(each))) page.isDraft = true;
  settlePages([...pages.all.values()], site);
  addRedirects(site, targets, keys, repository, job.config);

  const editions = declaration(site);
  const authors = authorFiles(pages, targets);
  const filesOf = (others: Files = new Map()): Files =>
    new Map([
      ...statics,
      ...[...pages.files].map(([path, file]) => [inDocs(path), file] as const),
      ...authors,
      ...placeholdersOf(site).map((path) => [inDocs(path), { text: "{}\n" }] as const),
      ...variablesFile(site),
      ...all.map(({ page: { old, body } }) => [inDocs(old.path), { text: fileOf(old, body) }] as const),
      ...(editions ? [["content/editions.ts", moduleOf("Editions", editions)] as const] : []),
      ...others,
    ]);
  onProgress("Reading the new pages");
  stage.write(filesOf());
  const { built } = await stage.read(options, true);
  const modelOf = (edition: OldEdition | undefined) =>
    (built.editions.find(({ model }) => model.pages.home.path === prefixed(site, "", edition)) ?? built.editions[0])
      .model;

  const slugger: Slugger = () => {
    const next = site.slugger();
    return (text) => next(filled(text));
  };
  onProgress("Mending links and anchors");
  for (const { page, found, headings } of all) {
    const model = modelOf((page.user ?? page.old).edition);
    const source = page.user ? undefined : model.pages.byKey.get(keys.get(page.old)!)?.source;
    const anchors =
      page.old.url === undefined && !page.user
        ? []
        : keepAnchors(page.body, headings, slugger, source && new Set(source.document.ids));
    page.body = applyEdits(page.body, [...links.mend(found, page, model), ...anchors]);
    links.inFrontmatter(page, model);
  }
  const navigation = [undefined, ...(site.editions ?? []).filter(hasOwnSidebars)].flatMap((edition) => [
    ...navigationFiles(edition, writeNavigation({ ...site, ...edition }, keys, modelOf(edition)), job.target),
  ]);
  // Its own order would put a translation among originals that have new ones.
  for (const { changes, original } of site.pages) if (original?.changes.order) changes.order = original.changes.order;
  const files = filesOf(
    site.keepsNavigation ? ownNavigation(site, repository) : new Map([...navigation, ...menusFile(site, keys)]),
  );
  stage.write(files);
  return { pages: [...pages.all.values()], used: pages.used, files, ...(await stage.read(options, false)) };
}

/** Plain Markdown may have brought navigation that the plugin reads as it is. */
const ownNavigation = ({ folder }: ReadSite, repository: Repository): Files =>
  new Map(
    repository
      .list(folder)
      .filter((path) => /^(table-of-contents\.json|_category_\.\w+)$/.test(posix.basename(path)))
      .map((path) => [inDocs(path), { from: `${folder}/${path}` }]),
  );

export async function buildSite(
  job: Job,
): Promise<{ files: Files; statics: Files; built: Site; pages: number; editions: number; errors: string[] }> {
  const { site, repository, config } = job;
  const generated = addReferences(site, config, repository);
  const keys = placePages(site, repository);
  const home = addHome(site, keys);
  const targets = new Targets(site, repository);
  takeLabels(site, targets);
  settleEntries(site, targets, keys, repository, config);
  forwardFolders(site, targets, keys);
  for (const { file } of site.pages.filter(({ isDrawn }) => isDrawn))
    repository.report("code", file, "A template drew it, and only its Markdown is here.");
  if (home) fillHome(home, site, keys);
  const statics = staticFiles(site, keys, settleBlogs(site, keys), repository);
  const pictures = await placePictures(site, statics, repository);
  const theme = themeFile(site, job.target, repository);
  settleTexts(site, targets, keys);
  settleHead(site, job.keepsScripts, config, repository);

  const setbacks: Setbacks = new Map();
  const start = new Map<OldPage, OldPage["changes"]>(site.pages.map((page) => [page, page.changes]));
  for (;;) {
    for (const [page, changes] of start) page.changes = { ...changes };
    const { pages, used, files, built, problems } = await attempt(job, keys, targets, statics, setbacks);
    const errors = problems.filter(({ severity }) => severity === "error");
    const faults = new Map(errors.map((error) => [error.file, error]));
    const failed = pages.filter(
      ({ old }) => faults.has(inDocs(old.path)) && (setbacks.get(old.file) ?? 0) < MOST_SETBACKS,
    );
    for (const { old, isMdx, body } of failed) {
      const { fault, line } = faults.get(inDocs(old.path))!;
      const key = keyAt(fileOf(old, body), line);
      if (key && key in old.fields && !Object.hasOwn(start.get(old)!, key)) {
        Object.assign(start.get(old)!, { [key]: undefined, [`old_${key}`]: old.fields[key] });
        repository.report("unreadable", old.file, `Its "${key}" is "old_${key}" now. ${fault}`, `${key}:`);
        continue;
      }
      setbacks.set(old.file, isMdx ? 1 : MOST_SETBACKS);
      repository.report(
        "unreadable",
        old.file,
        `${isMdx ? "It is plain Markdown now" : "Only its source is kept"}. ${fault}`,
      );
    }
    if (failed.length > 0) continue;
    noteUnusedFiles(
      site,
      new Set([
        ...used,
        ...pictures,
        ...generated,
        ...(site.copies?.keys() ?? []),
        ...filesAt(site.layouts ?? [], repository),
      ]),
      config,
      repository,
    );
    accountFor(site, config, repository);
    noteFindings(pages, files, built, problems, repository);
    const published = new Set(
      built.editions.flatMap(({ model }) =>
        [...model.bodies.slots.keys()].flatMap(({ source }) => (source!.isMade ? [] : source!.path)),
      ),
    );
    return {
      files: new Map([...files, ...theme]),
      statics,
      built,
      pages: published.size,
      editions: built.editions.length,
      errors: errors.map(formatProblem),
    };
  }
}
