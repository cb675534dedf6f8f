import { readFileSync, statSync } from "node:fs";
import { messageOf, type Problems } from "../base/problems";
import { readCategoryFile } from "../formats/categories";
import { decode, withinSizeLimit } from "../formats/decode";
import { readTableOfContents } from "../formats/table-of-contents";
import type { Values } from "../formats/variables";
import type { Disk } from "./disk";
import type { DocumentStore } from "./document-store";
import { Includes } from "./includes";
import { readPartials } from "./partials";
import { prepare } from "./prepare";
import type { Scan } from "./scan";
import type { Settings } from "./settings";
import type { Checkout, Content, PageSource, Setup, Source } from "./types";
import type { VariablesFile } from "./variables/file";
import type { Scope } from "./variables/scope";

function readBytes({ path, file }: Source, problems: Problems): Buffer | undefined {
  try {
    return withinSizeLimit(statSync(path).size, file, problems) ? readFileSync(path) : undefined;
  } catch (error) {
    const fault = `The file cannot be opened: ${messageOf(error).split(",")[0]}.`;
    return void problems.error({ file, line: 1 }, fault, "Check its permissions.");
  }
}

/** Where the files of one version are. */
export interface Shelf extends Pick<Content, "home" | "repository" | "roots" | "publishing" | "categories" | "inputs"> {
  checkout?: Checkout;
  variables?: VariablesFile;
  /** Pages that name no other file and no variable, and so are the same in every language that shows them. */
  known: Map<string, PageSource>;
}

export interface Reading {
  setup: Setup;
  settings: Settings;
  store: DocumentStore;
  /** The files in `src/`, whose imports of Markdown are the main edition's. */
  sources: string[];
  scope: Scope;
}

/** Reads the files of one edition. */
export async function readContent(
  { setup: { site, options }, settings, store, sources, scope }: Reading,
  { home, repository, roots, publishing, categories, inputs, checkout, known }: Shelf,
  scan: Scan,
  disk: Disk,
  problems: Problems,
): Promise<Content> {
  const { components, staticMenus, codePages } = settings;
  const includes = new Includes(site, publishing, disk, problems);

  async function readPages(sources: Source[], partial: boolean, given?: Values): Promise<PageSource[]> {
    const files = sources.flatMap((source) => {
      const bytes = readBytes(source, problems);
      if (!bytes) return [];
      const { mayDiffer, own, ...taken } = prepare(bytes, source, includes, scope, given);
      const file = { path: source.path, file: source.file, partial, components, ...taken };
      return { source, bytes, file, mayDiffer, own };
    });
    const documents = await store.read(files.map(({ bytes, file }) => ({ bytes, file })));
    return files.map(({ source, mayDiffer, own }, at) => {
      const document = documents[at]!;
      const birthTime = options.menuTies === "birthTime" ? statSync(source.path).birthtimeMs : undefined;
      const page = { ...source, document, imported: new Map(), partials: [], birthTime, variables: own };
      if (!partial && !mayDiffer && document.imports.length === 0) known.set(source.path, page);
      return page;
    });
  }

  const unknown = scan.pages.filter(({ path }) => !known.has(path));
  const fresh = new Map((await readPages(unknown, false)).map((page) => [page.path, page]));
  const pages = scan.pages.flatMap(({ path }) => fresh.get(path) ?? known.get(path) ?? []);
  const readPartial = async (source: Source, given?: Values) => (await readPages([source], true, given))[0];
  const { partials, ...ofCode } = await readPartials(pages, sources, { site, home, disk, roots }, readPartial);

  function readEach<T>(sources: Source[], read: (text: string, file: string, problems: Problems) => T | undefined) {
    return sources.flatMap((source) => {
      const bytes = readBytes(source, problems);
      const text = bytes && decode(bytes, source.file, problems);
      const value = text === undefined ? undefined : read(text, source.file, problems);
      return value === undefined ? [] : [{ source, value }];
    });
  }
  return {
    site,
    home,
    repository,
    roots,
    publishing,
    pages,
    tablesOfContents: readEach(scan.tablesOfContents, readTableOfContents).map(({ source, value }) => ({
      ...source,
      entries: value,
    })),
    categoryFiles: readEach(scan.categoryFiles, readCategoryFile).map(({ source, value }) => ({
      ...source,
      settings: value,
    })),
    categories,
    staticMenus,
    codePages,
    ...ofCode,
    inputs: [
      ...settings.inputs,
      ...(checkout
        ? []
        : [...inputs, ...partials.map(({ path }) => path), ...includes.inputs, ...sources, ...ofCode.code.keys()]),
    ],
    disk,
  };
}
