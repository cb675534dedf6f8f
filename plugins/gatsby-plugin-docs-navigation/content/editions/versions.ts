import { posix } from "node:path";
import { absolutePath, isInside, relativePath } from "../../base/paths";
import { Problems } from "../../base/problems";
import { readCategories } from "../../formats/categories";
import type { Version } from "../../formats/editions";
import { realPath } from "../disk";
import { repositoryOf } from "../git";
import { Publishing } from "../publishing";
import type { Shelf } from "../read";
import { findRoots } from "../scan";
import { readModule, type Settings } from "../settings";
import type { Root, Setup } from "../types";
import { readVariablesFile } from "../variables/file";
import { checkOut, removeOtherCheckouts } from "./checkout";
import { sharedMount } from "./mount";

interface OpenVersion {
  version?: Version;
  shelf: Shelf;
  problems: Problems;
}

/** Finds the roots and the categories of each version that has pages here, the current one first. */
export async function openVersions(setup: Setup, settings: Settings, problems: Problems): Promise<OpenVersion[]> {
  const { site, options, placeOfOption, past } = setup;
  const listed = settings.plan?.versions ?? [];
  const mount = sharedMount(options, listed).join("/");
  const inSite = {
    home: site,
    repository: past?.checkout.folder ?? repositoryOf(site) ?? site,
    categories: settings.categories,
    variables: settings.variables,
  };

  const publishingOf = (roots: Root[], checkout = past?.checkout, home = site) =>
    new Publishing({
      top: checkout?.folder ?? repositoryOf(site) ?? repositoryOf(realPath(site)) ?? site,
      roots: roots.map(({ path }) => path),
      named: options.allowedFiles.map((path) => absolutePath(home, path)),
      isCommit: Boolean(checkout),
    });

  const ofSite = (version?: Version): OpenVersion => {
    const roots = findRoots(options.roots, site, (path) => placeOfOption(["roots", path]), problems);
    return {
      version,
      shelf: { ...inSite, roots, publishing: publishingOf(roots), inputs: [], known: new Map() },
      problems: new Problems(),
    };
  };

  async function open(version: Version): Promise<OpenVersion | undefined> {
    const { name, git, place } = version;
    if (!git && !version.roots) return ofSite(version);
    const checkout = git ? checkOut(git, past?.today ?? site, place, problems) : undefined;
    if (git && !checkout) return undefined;

    const inRepository = checkout && relativePath(past?.checkout.folder ?? checkout.repository, realPath(site));
    const home = checkout ? posix.join(checkout.folder, inRepository!) : site;
    const written = (version.roots ?? options.roots).map((root) => ({
      path: checkout && isInside(root.path, site) ? relativePath(site, root.path) : root.path,
      mount: root.mount ?? mount,
    }));
    const missing = new Problems();
    const roots = findRoots(written, home, () => place, missing).filter(
      ({ path }) => !checkout || isInside(realPath(path), realPath(checkout.folder)),
    );
    if (!checkout) problems.add(missing.all);
    // Of the site's own roots, some may be newer than the ref.
    else if (roots.length === 0 || (version.roots && missing.all.length > 0)) {
      const paths = written.map(({ path }) => `"${path}"`).join(", ");
      const fault = `At "${git}", ${roots.length === 0 ? "none" : "not each"} of the roots ${paths} is a folder of the repository.`;
      problems.error(place, fault, `Give the version "${name}" its "roots" as they were then.`);
    }
    if (roots.length === 0) return undefined;

    const [inputs, own] = [[] as string[], new Problems()];
    const read = (folder: string) => readModule(absolutePath(folder, "categories"), site, inputs, own);
    const module =
      (await read(roots[0]!.path)) ?? (checkout && (await read(absolutePath(home, options.settingsFolder))));
    const categories = module ? readCategories(module, own) : settings.categories;
    const variables = checkout ? await readVariablesFile(setup, home, inputs, own) : settings.variables;
    const repository = checkout?.folder ?? inSite.repository;
    const publishing = publishingOf(roots, checkout, home);
    return {
      version,
      shelf: { home, repository, roots, publishing, categories, variables, inputs, checkout, known: new Map() },
      problems: own,
    };
  }

  const current = listed.find(({ status }) => status === "current");
  // When it cannot be read the build stops, but develop needs something to show that on.
  const all = [(current && (await open(current))) ?? ofSite(current)];
  for (const version of listed.filter((each) => each !== current && !each.url)) {
    const opened = await open(version);
    if (opened) all.push(opened);
  }
  if (settings.plan)
    removeOtherCheckouts(
      site,
      all.flatMap(({ shelf }) => shelf.checkout ?? []),
    );
  return all;
}
