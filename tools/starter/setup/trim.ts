// Takes out what only serves the starter, and fits the settings to what is left.
import { locator } from "gatsby-plugin-docs-navigation/tools";
import { readTree, type Tree } from "../site/files";
import { ENTRIES, fit, FOLDER_IMPORT, SETTINGS } from "../site/fit";
import { MANIFEST } from "../site/manifest";
import { isCode, isLeftOut, isOwners, packageOf, type Shape } from "../site/parts";
import { Refusal, section } from "../terminal";
import type { Draft } from "./draft";

/** Each import that cannot be turned into one from the package. In a page, it may be only an example. */
const importsFromFolder = (code: Tree): string[] =>
  [...code].flatMap(([path, bytes]) =>
    [...String(bytes).matchAll(FOLDER_IMPORT)]
      .filter(({ groups }) => (isOwners(path) ? !path.endsWith(".mdx") : !ENTRIES.has(groups!.entry ?? "")))
      .map((match) => `${path}:${locator(match.input)(match.index).line}  ${match[0]}`),
  );

/** Gatsby would take what is left of a folder for the plugin, and an upgrade would drop an edit inside a package. */
function refuseToPack(kept: string[], staying: Tree): void {
  const lines = [
    ...section("You have changed or added these in the folders that --packed removes:", kept.filter(packageOf)),
    ...section("These imports need the plugin's folder:", importsFromFolder(staying)),
  ];
  if (lines.length > 0)
    throw new Refusal(`${lines.slice(1).join("\n")}\n\nNothing is changed. Undo that, or run setup without --packed.`);
}

const isRelevant = (path: string) => isCode(path) || SETTINGS.has(path) || path.endsWith(MANIFEST);

export function trim(draft: Draft, shape: Shape): void {
  const paths = [...draft.paths];
  // A test in src/ that the starter did not give is the owner's, and goes on running.
  const isSpare = (path: string) => isLeftOut(path, shape) && (!path.startsWith("src/") || path in draft.record.files);
  for (const path of paths.filter(isSpare)) draft.remove(path);

  const staying = readTree(
    draft.site,
    paths.filter((path) => !isSpare(path) && !draft.changes.has(path) && isRelevant(path)),
  );
  if (shape.isPacked) refuseToPack(draft.kept, staying);
  const fitted = fit(staying, shape);
  for (const path of staying.keys()) {
    if (fitted.has(path)) draft.write(path, fitted.get(path)!);
    else draft.remove(path);
  }
}
