// What pages import: Markdown, the values of JSON for their texts, and code, which may import Markdown in turn.
import { posix } from "node:path";
import { isInside, PAGE_EXTENSION, relativePath } from "../base/paths";
import { variantOf, type Values } from "../formats/variables";
import { withValues } from "../markdown/mdx/pending";
import {
  findImported,
  importedPath,
  markdownImportedBy,
  mayImportMarkdown,
  readCodeFiles,
  type CodeFile,
} from "./code-files";
import type { Content, PageSource, Root, Source } from "./types";

type Surroundings = Pick<Content, "site" | "home" | "disk" | "roots">;

function allImported(source: PageSource): PageSource[] {
  const all = new Set([source]);
  for (const file of all) for (const partial of file.imported.values()) all.add(partial);
  return [...all].slice(1);
}

/** The file behind each of a file's imports that names one. */
const filesImportedBy = (importer: PageSource, { home, disk }: Surroundings) =>
  importer.document.imports.flatMap((each) => {
    const named = !each.isPrefix && importedPath(each.specifier, (each.origin ?? importer).path, home);
    const path = named && findImported(named, disk.find);
    return path ? { ...each, path } : [];
  });

function jsonIn(path: string | undefined, { disk }: Surroundings): unknown {
  try {
    return path?.endsWith(".json") ? JSON.parse(disk.text(path)) : undefined;
  } catch {
    return undefined; // Webpack says what is wrong with it.
  }
}

/** Reads the Markdown that the pages and their code import, or else `sources` do, and fills in `imported` and `partials` of each file. */
export async function readPartials(
  pages: PageSource[],
  sources: string[],
  around: Surroundings,
  read: (source: Source, variables?: Values) => Promise<PageSource | undefined>,
): Promise<{ partials: PageSource[] } & Pick<Content, "code" | "partialsOfCode">> {
  const { site, disk, roots } = around;
  const byPath = new Map<string, PageSource | undefined>();
  const importers = pages.filter((page) => page.document.imports.length > 0);
  const firstPartial = importers.length;

  async function partialAt(path: string, root: Root, variables?: Values): Promise<PageSource | undefined> {
    const key = path + variantOf(variables);
    if (!byPath.has(key)) {
      const folders = posix
        .relative(root.path, posix.dirname(disk.plain(path)))
        .split("/")
        .filter(Boolean);
      const found = await read(
        { path, file: relativePath(site, path), root, folders, name: posix.basename(path) },
        variables,
      );
      byPath.set(key, found);
      if (found) importers.push(found);
    }
    return byPath.get(key);
  }

  const entries = new Set(sources.filter((path) => mayImportMarkdown(disk.text(path))));
  const partialsOfCode = new Set<PageSource>();
  let code = new Map<string, CodeFile>();
  let done = 0;
  do {
    for (; done < importers.length; done++) {
      const importer = importers[done]!;
      const files = filesImportedBy(importer, around);
      for (const { specifier, path } of files) {
        const partial = PAGE_EXTENSION.test(path) && (await partialAt(path, importer.root, importer.variables));
        if (partial) importer.imported.set(specifier, partial);
        else entries.add(path);
      }
      const lookup = (name: string) => jsonIn(files.find(({ defaultName }) => defaultName === name)?.path, around);
      if (files.some(({ path }) => path.endsWith(".json")))
        importer.document = withValues(importer.document, lookup, done < firstPartial);
    }
    code = await readCodeFiles([...entries], site, disk);
    for (const path of roots[0] ? markdownImportedBy(code) : []) {
      const partial = await partialAt(path, roots.find((root) => isInside(path, root.path)) ?? roots[0]!);
      if (partial) partialsOfCode.add(partial);
    }
  } while (done < importers.length);

  for (const importer of importers) importer.partials = allImported(importer);
  return { partials: importers.slice(firstPartial), code, partialsOfCode: [...partialsOfCode] };
}
