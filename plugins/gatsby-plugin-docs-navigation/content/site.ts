import { Problems } from "../base/problems";
import { sourceFiles } from "./code-files";
import { openDisk } from "./disk";
import type { DocumentStore } from "./document-store";
import { Layers } from "./editions/layers";
import { openVersions } from "./editions/versions";
import { withProducts } from "./makers/find";
import type { Product } from "./makers/types";
import { readContent } from "./read";
import { scanRoots, splitRootPath } from "./scan";
import { inPagesFolder, readSettings } from "./settings";
import type { EditionContent, Setup, SiteContent } from "./types";
import { Scope } from "./variables/scope";

/** Reads every edition. Without `editions.ts` there is one. `problems` takes those that are no single edition's. */
export async function readSite(setup: Setup, store: DocumentStore, problems: Problems): Promise<SiteContent> {
  const { site, options } = setup;
  const disk = openDisk(store.fileFacts);
  const settings = await readSettings(setup, disk, problems);
  const { plan } = settings;
  const languages = plan?.languages ?? [];
  const versions = await openVersions(setup, settings, problems);

  const others = versions.flatMap(({ shelf }) => shelf.roots);
  const scanned = versions.map((opened) => {
    const { roots, publishing } = opened.shelf;
    const layers = new Layers(languages, roots, options.orderPrefixes);
    return {
      ...opened,
      layers,
      scan: scanRoots(roots, site, { others, plainName: layers.plainName, publishing }, opened.problems),
    };
  });

  const editions: EditionContent[] = [];
  async function readLanguages({ version, shelf, problems: own, layers, scan }: (typeof scanned)[number]) {
    const originals = new Map<string, Product>();
    for (const [language, files] of layers.split(scan)) {
      const found = language === languages[0] ? own : new Problems();
      const sources = editions.length === 0 ? sourceFiles(site) : [];
      const scope = new Scope(shelf.variables, { plan, version, language, pages: scan.pages }, found);
      const written = await readContent(
        { setup, settings, store, sources, scope },
        shelf,
        files,
        layers.diskOf(language, disk),
        found,
      );
      const content = await withProducts(written, { options, store, language, originals }, found);
      editions.push({ language, version, checkout: shelf.checkout, content, problems: found.all });
    }
  }
  await store.during(scanned.flatMap(({ scan }) => scan.pages).length, async () => {
    for (const version of scanned) await readLanguages(version);
  });

  const isPage = new Set(editions.flatMap(({ content }) => content.pages.map((source) => source.file)));
  for (const file of inPagesFolder(site, "mdx").filter((name) => !isPage.has(name.normalize("NFC"))))
    problems.warn(
      { file, line: 1 },
      "This page is under no root.",
      'Move it under one, or add "src/pages" to "roots".',
    );

  const roots = [options.roots, ...(plan?.versions ?? []).map((version) => (version.git ? [] : (version.roots ?? [])))];
  return { plan, editions, bases: roots.flat().map(({ path }) => splitRootPath(path, site).base) };
}
