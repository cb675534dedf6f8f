// The model of the site at a git ref. The commit's files are written outside the repository, and removed afterwards.
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { isAbsolute, posix } from "node:path";
import { globSync } from "tinyglobby";
import { absolutePath, foldersUp, isInside, relativePath } from "../../base/paths";
import { Problems, type Place } from "../../base/problems";
import { PLUGIN_NAME, siteConfigPath } from "../../content/config";
import { realPath } from "../../content/disk";
import type { DocumentStore } from "../../content/document-store";
import { checkOut } from "../../content/editions/checkout";
import { Clone } from "../../content/git";
import type { Checkout } from "../../content/types";
import { hasPlugins } from "../../markdown/render";
import type { Site } from "../../model/editions/build";
import { modelSite, readConfiguration, storeFor, type Configuration } from "../check";

export interface Past {
  ref: string;
  site: Site;
  configuration: Configuration;
  /** Where a file of the copy would be in the working tree. */
  pathToday(path: string): string;
  pathThen(path: string): string;
}

const moving = (from: string, to: string) => (path: string) =>
  isInside(path, from) ? to + path.slice(from.length) : path;

const namesPlugin = (folder: string) => {
  const path = siteConfigPath(folder);
  return path !== undefined && readFileSync(path, "utf8").includes(PLUGIN_NAME);
};

/** The site's folder in the copy. If it has moved since, it is the one site that is no longer where it was. */
function homeIn({ folder, repository }: Checkout, site: string): string | undefined {
  const same = absolutePath(folder, relativePath(repository, site));
  if (siteConfigPath(same)) return same;
  const configs = globSync("**/gatsby-config.*", { cwd: folder, ignore: ["**/node_modules"] });
  const gone = [...new Set(configs.map(posix.dirname))].filter(
    (each) => namesPlugin(`${folder}/${each}`) && !siteConfigPath(`${repository}/${each}`),
  );
  const outermost = gone.filter(
    (each) => !gone.some((other) => other !== each && (other === "." || isInside(each, other))),
  );
  return outermost.length === 1 ? absolutePath(folder, outermost[0]!) : undefined;
}

/** The commit's settings import packages, of which only today's are installed. */
function lendPackages(site: string, home: string, scratch: string): void {
  const installed = foldersUp(site)
    .map((folder) => `${folder}/node_modules`)
    .filter(existsSync);
  const places = foldersUp(realPath(home)).filter((folder) => isInside(folder, scratch));
  for (const [index, folder] of places.slice(0, installed.length).entries()) {
    rmSync(`${folder}/node_modules`, { recursive: true, force: true });
    symlinkSync(installed[index]!, `${folder}/node_modules`, "junction");
  }
}

/** Git has no history of a root outside the repository, so today's files stand for it. */
function withRoots(
  given: Configuration,
  home: string,
  checkout: Checkout,
  today: string,
  note: (text: string) => void,
) {
  const { folder, repository } = checkout;
  const roots = given.setup.options.roots.map((root) => {
    // A configuration may have made a path absolute, from its own folder or from the working tree.
    const path = absolutePath(given.setup.site, root.path);
    const isInTree =
      given.setup.site === today || (isAbsolute(root.path) && !isInside(path, posix.dirname(posix.dirname(folder))));
    const real = isInTree ? path : absolutePath(repository, relativePath(folder, path));
    if (isInside(real, repository))
      return { ...root, path: relativePath(home, moving(repository, folder)(real)) || "." };
    note(
      `The root "${relativePath(today, real)}" lies outside the repository, so a page that has left it is not noticed.`,
    );
    return { ...root, path: real };
  });
  const setup = { ...given.setup, site: home, options: { ...given.setup.options, roots }, past: { checkout, today } };
  return { ...given, setup };
}

/** Gives `compare` the site as it was. Returns undefined, and reports why, when there is none. */
export async function withPast<T>(
  ref: string,
  today: Configuration,
  store: DocumentStore,
  problems: Problems,
  compare: (past: Past) => Promise<T>,
): Promise<T | undefined> {
  const { site, options, placeOfOption } = today.setup;
  const place: Place = placeOfOption([]);
  const note = (fault: string) => problems.advise(place, fault, "Compare those pages yourself.");
  if (!Clone.around(realPath(site)))
    return void problems.error(
      place,
      `The site cannot be compared with "${ref}", because it is in no git repository.`,
      "Run the check in a clone.",
    );

  const scratch = realPath(mkdtempSync(`${tmpdir()}/docs-since-`));
  const before = process.cwd();
  try {
    const checkout = checkOut(ref, site, place, problems, () => `${scratch}/copy/files`);
    if (!checkout) return undefined;
    const home = homeIn(checkout, realPath(site));
    if (!home)
      return void problems.advise(
        place,
        `At "${ref}" there was no site here, so no URL is compared.`,
        "Name a later ref.",
      );
    lendPackages(site, home, scratch);
    // A configuration may name files from the current folder.
    process.chdir(home);

    const found = new Problems();
    const own = await readConfiguration(home, found);
    if (!own && !namesPlugin(home))
      return void problems.advise(
        place,
        `At "${ref}" the site did not use this plugin, so no URL is compared.`,
        "Name a later ref.",
      );
    if (!own)
      problems.advise(
        place,
        `The configuration at "${ref}" cannot be read, so today's stands for it. ${found.sorted()[0]?.fault}`,
        "Check any change to the roots yourself.",
      );
    const configuration = withRoots(own ?? today, home, checkout, site, note);
    const then = configuration.setup.options;
    const isAlike = !hasPlugins(options) && !hasPlugins(then) && options.dollarMath === then.dollarMath;
    const old = await modelSite(configuration, isAlike ? store : storeFor(configuration), found);

    const [error, ...more] = found.sorted().filter(({ severity }) => own && severity === "error");
    if (error)
      note(
        `At "${ref}" the site had ${more.length > 0 ? `${more.length + 1} errors` : "an error"}, so some of its URLs may be unknown. ${error.file}:${error.line}: ${error.fault}`,
      );
    process.chdir(before);
    const { folder, repository } = checkout;
    return await compare({
      ref,
      site: old,
      configuration,
      pathToday: moving(folder, repository),
      pathThen: moving(repository, folder),
    });
  } finally {
    process.chdir(before);
    rmSync(scratch, { recursive: true, force: true });
  }
}
