import { readFileSync, statSync } from "node:fs";
import { globSync } from "tinyglobby";
import { absolutePath } from "../base/paths";
import { messageOf, type Problems } from "../base/problems";
import { readCategories, readCategoryFile } from "../formats/categories";
import { decode, withinSizeLimit } from "../formats/decode";
import { readTableOfContents } from "../formats/table-of-contents";
import { componentNames } from "./components";
import { openDisk } from "./disk";
import type { DocumentStore } from "./document-store";
import { repositoryOf } from "./git";
import { Includes } from "./includes";
import { findModule, loadModule, type LoadedModule } from "./module";
import { readPartials } from "./partials";
import { findRoots, scanRoots } from "./scan";
import type { Content, PageSource, Setup, Source } from "./types";

function readBytes({ path, file }: Source, problems: Problems): Buffer | undefined {
  try {
    return withinSizeLimit(statSync(path).size, file, problems) ? readFileSync(path) : undefined;
  } catch (error) {
    const fault = `The file cannot be opened: ${messageOf(error).split(",")[0]}.`;
    return void problems.error({ file, line: 1 }, fault, "Check its permissions.");
  }
}

export async function readContent(setup: Setup, store: DocumentStore, problems: Problems): Promise<Content> {
  const { site, options, placeOfOption } = setup;
  const disk = openDisk(store.fileFacts);
  const roots = findRoots(options.roots, site, (path) => placeOfOption(["roots", path]), problems);
  const scan = scanRoots(roots, site, problems);
  const inputs: string[] = [];

  let components: string[] = [];
  if (options.components) {
    const path = absolutePath(site, options.components);
    inputs.push(path);
    if (disk.exists(path)) components = await componentNames(path, site, problems);
    else
      problems.error(placeOfOption(["components"]), `There is no file "${options.components}".`, "Correct the path.");
  }

  const includes = new Includes(site, roots, disk, problems);
  async function readPage(source: Source, partial: boolean): Promise<PageSource | undefined> {
    const bytes = readBytes(source, problems);
    if (!bytes) return undefined;
    const document = await store.read(bytes, {
      path: source.path,
      file: source.file,
      partial,
      components,
      expansion: includes.expand(bytes, source),
    });
    return {
      ...source,
      document,
      imported: new Map(),
      partials: [],
      birthTime: options.menuTies === "birthTime" ? statSync(source.path).birthtimeMs : undefined,
    };
  }
  const pages: PageSource[] = [];
  for (const source of scan.pages) {
    const page = await readPage(source, false);
    if (page) pages.push(page);
  }

  const partials = await readPartials(pages, site, disk, (source) => readPage(source, true));
  for (const { path } of partials) inputs.push(path);

  function readEach<T>(sources: Source[], read: (text: string, file: string, problems: Problems) => T | undefined) {
    return sources.flatMap((source) => {
      const bytes = readBytes(source, problems);
      const text = bytes && decode(bytes, source.file, problems);
      const value = text === undefined ? undefined : read(text, source.file, problems);
      return value === undefined ? [] : [{ source, value }];
    });
  }
  async function readSettings(name: string): Promise<LoadedModule | undefined> {
    const path = findModule(absolutePath(site, options.settingsFolder, name));
    const module = path ? await loadModule(path, site, problems) : undefined;
    inputs.push(...(module?.inputs ?? []));
    return module;
  }
  const inPagesFolder = (extensions: string) =>
    globSync(`src/pages/**/*.${extensions}`, {
      cwd: site,
      ignore: ["**/_*", "**/_*/**", "**/*.{d,test,spec}.*"],
    }).sort();
  const isPage = new Set(scan.pages.map((source) => source.file));
  for (const file of inPagesFolder("mdx").filter((name) => !isPage.has(name.normalize("NFC")))) {
    problems.warn(
      { file, line: 1 },
      "This page is under no root.",
      'Move it under one, or add "src/pages" to "roots".',
    );
  }
  const categories = await readSettings("categories");
  const menus = await readSettings("menus");
  const optionMenus = {
    value: options.menus ?? {},
    placeOf: (path: readonly PropertyKey[]) => placeOfOption(["menus", ...path]),
  };

  return {
    site,
    repository: repositoryOf(site) ?? site,
    roots,
    pages,
    tablesOfContents: readEach(scan.tablesOfContents, readTableOfContents).map(({ source, value }) => ({
      ...source,
      entries: value,
    })),
    categoryFiles: readEach(scan.categoryFiles, readCategoryFile).map(({ source, value }) => ({
      ...source,
      settings: value,
    })),
    categories: categories ? readCategories(categories, problems) : new Map(),
    staticMenus: menus ? [optionMenus, menus] : [optionMenus],
    codePages: inPagesFolder("{js,jsx,ts,tsx}"),
    inputs: [...inputs, ...includes.inputs],
    disk,
  };
}
