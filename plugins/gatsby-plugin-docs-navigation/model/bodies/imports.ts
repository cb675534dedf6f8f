import { createHash } from "node:crypto";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { didYouMean } from "../../base/nearest";
import { foldersUp } from "../../base/paths";
import type { Problems } from "../../base/problems";
import { CODE_FILE, findImported, importedPath } from "../../content/code-files";
import type { Content, PageSource } from "../../content/types";
import { IMPORTS_FOLDER } from "../../folders";
import type { Import } from "../../markdown/types";

export const nameFor = (kind: "import" | "code" | "page", identity: string): string =>
  `${kind}-${createHash("sha1").update(identity).digest("hex").slice(0, 10)}`;

/** The module of a partial as a component, with the links of an edition. Both paths are from the site. */
export const componentFile = (file: string, edition?: string): string =>
  `${IMPORTS_FOLDER}/${nameFor("import", `${file} ${edition}`)}.js`;

/** What an import leads to. */
export interface Located {
  /** What it must say in a generated module, which lies in another folder. */
  path: string;
  partial?: PageSource;
  /** Whether to import it has an effect, even if none of its names is used. */
  runs?: boolean;
}

const STYLE_SHEET = /\.(css|s[ac]ss|less|styl)$/;
/** Webpack's loaders stand before the path, as in "!!raw-loader!./file?query". */
const REQUEST = /^(?<loaders>.*!)?(?<bare>[^?]*)(?<query>.*)$/s;

function isInstalled(specifier: string, { site, disk }: Content): boolean {
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
  return (
    disk.exists(`${site}/plugins/${name}`) ||
    foldersUp(site).some((folder) => disk.exists(`${folder}/node_modules/${name}`))
  );
}

export function locate(
  { specifier, line, isPrefix, origin }: Import,
  source: PageSource,
  content: Content,
  problems: Problems,
): Located | undefined {
  const place = { file: (origin ?? source).file, line };
  const partial = source.imported.get(specifier);
  if (partial) {
    if (![partial, ...partial.partials].some(({ path }) => path === source.path))
      return { path: partial.path, partial };
    return void problems.error(place, `"${specifier}" leads back to this file.`, "Remove one import of the circle.");
  }
  const { loaders = "", bare = "", query = "" } = REQUEST.exec(specifier)!.groups!;
  const path = importedPath(bare, (origin ?? source).path, content.home);
  if (!path) {
    if (isPrefix || isBuiltin(bare)) return { path: specifier };
    if (isInstalled(bare, content)) return { path: specifier, runs: !loaders };
    // It may still be an alias of the site's webpack configuration.
    problems.warn(
      place,
      `The package of "${specifier}" is not installed.`,
      "Install it with npm, or correct the import.",
    );
    // Nobody can mend a commit, so there it must not stop webpack.
    return content.home === content.site ? { path: specifier } : undefined;
  }
  if (isPrefix) return { path: loaders + path };
  const found = findImported(path, content.disk.find);
  if (found)
    return { path: loaders + found + query, runs: !loaders && (CODE_FILE.test(found) || STYLE_SHEET.test(found)) };
  const match = problems.nearest(posix.basename(path), content.disk.list(posix.dirname(path)));
  const repair = didYouMean(match && `${posix.dirname(bare)}/${match}`, "Add the file, or correct the import.");
  return void problems.error(place, `The import "${specifier}" matches no file.`, repair);
}
