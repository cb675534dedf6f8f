import { posix } from "node:path";
import { PAGE_EXTENSION, relativePath } from "../base/paths";
import type { Content, PageSource, Source } from "./types";

/** The path that an import names, if it names a file and not a package. */
export function importedPath(specifier: string, importer: string, site: string): string | undefined {
  if (specifier.startsWith("@site/")) return posix.join(site, specifier.slice("@site/".length));
  return /^\.\.?(\/|$)/.test(specifier) ? posix.join(posix.dirname(importer), specifier) : undefined;
}

function allImported(source: PageSource): PageSource[] {
  const all = new Set([source]);
  for (const file of all) for (const partial of file.imported.values()) all.add(partial);
  return [...all].slice(1);
}

/** Reads the Markdown that the pages import, and fills in `imported` and `partials` of each file. */
export async function readPartials(
  pages: PageSource[],
  { site, home, disk }: Pick<Content, "site" | "home" | "disk">,
  read: (source: Source) => Promise<PageSource | undefined>,
): Promise<PageSource[]> {
  const byPath = new Map<string, PageSource | undefined>();
  const importers = pages.filter((page) => page.document.imports.length > 0);
  const firstPartial = importers.length;
  for (const importer of importers) {
    for (const { specifier, origin = importer } of importer.document.imports) {
      const named = PAGE_EXTENSION.test(specifier) && importedPath(specifier, origin.path, home);
      const path = named && disk.find(named);
      if (!path) continue;
      if (!byPath.has(path)) {
        const { root } = importer;
        const folders = posix
          .relative(root.path, posix.dirname(disk.plain(path)))
          .split("/")
          .filter(Boolean);
        const found = await read({ path, file: relativePath(site, path), root, folders, name: posix.basename(path) });
        byPath.set(path, found);
        if (found) importers.push(found);
      }
      const partial = byPath.get(path);
      if (partial) importer.imported.set(specifier, partial);
    }
  }
  for (const importer of importers) importer.partials = allImported(importer);
  return importers.slice(firstPartial);
}
