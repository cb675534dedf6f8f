import { createHash } from "node:crypto";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { didYouMean } from "../../base/nearest";
import { foldersUp } from "../../base/paths";
import type { Problems } from "../../base/problems";
import type { Disk } from "../../content/disk";
import { importedPath } from "../../content/partials";
import type { Content, PageSource } from "../../content/types";
import { MDX_FOLDER } from "../../folders";
import type { Import } from "../../markdown/types";

const MODULE_ENDINGS = [
  "",
  ...[".tsx", ".ts", ".jsx", ".js", ".mjs", ".json"].flatMap((ending) => [ending, `/index${ending}`]),
];

/** A name that a person can trace, and that changes with `identity`. */
export const nameFor = (name: string, identity: string): string =>
  `${name
    .replace(/\.\w+$/, "")
    .replace(/[^a-z\d]+/gi, "-")
    .slice(0, 40)}-${createHash("sha1").update(identity).digest("hex").slice(0, 10)}`;

/** The file name by which the generated module of a page or partial is imported. Its links are those of one edition. */
export const moduleName = (source: PageSource, isPartial: boolean, edition: string): string =>
  `${nameFor(source.name, `${isPartial} ${source.file}${edition}`)}.mdx`;
/** The file that a path in an import stands for. */
export const findImported = (path: string, disk: Disk): string | undefined =>
  MODULE_ENDINGS.map((ending) => disk.find(path + ending)).find(Boolean);

function isInstalled(specifier: string, { site, disk }: Content): boolean {
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
  return (
    isBuiltin(specifier) ||
    disk.exists(`${site}/plugins/${name}`) ||
    foldersUp(site).some((folder) => disk.exists(`${folder}/node_modules/${name}`))
  );
}

/** What the import must say in the generated module, which lies in another folder. */
export function relocate(
  { specifier, line, isPrefix, origin }: Import,
  source: PageSource,
  content: Content,
  edition: string,
  problems: Problems,
): string | undefined {
  const place = { file: (origin ?? source).file, line };
  const partial = source.imported.get(specifier);
  if (partial) {
    if (![partial, ...partial.partials].some(({ path }) => path === source.path))
      return `${content.site}/${MDX_FOLDER}/${moduleName(partial, true, edition)}`;
    return void problems.error(place, `"${specifier}" leads back to this file.`, "Remove one import of the circle.");
  }
  // Webpack's loaders stand before the path, as in "!!raw-loader!./file".
  const [, loaders = "", bare = "", query = ""] = /^(.*!)?([^?]*)(.*)$/s.exec(specifier)!;
  const path = importedPath(bare, (origin ?? source).path, content.home);
  if (!path) {
    if (isPrefix || isInstalled(bare, content)) return specifier;
    // It may still be an alias of the site's webpack configuration.
    problems.warn(
      place,
      `The package of "${specifier}" is not installed.`,
      "Install it with npm, or correct the import.",
    );
    // Nobody can mend a commit, so there it must not stop webpack.
    return content.home === content.site ? specifier : undefined;
  }
  if (isPrefix) return loaders + path;
  const found = findImported(path, content.disk);
  if (found) return loaders + found + query;
  const match = problems.nearest(posix.basename(path), content.disk.list(posix.dirname(path)));
  const repair = didYouMean(match && `${posix.dirname(bare)}/${match}`, "Add the file, or correct the import.");
  return void problems.error(place, `The import "${specifier}" matches no file.`, repair);
}
