import { fitLock, readLock } from "../site/packages";
import type { Shape } from "../site/parts";
import type { Sides } from "./merge";

const INSTALLED = "node_modules/";

/** Each package with its version, wherever it lies, but for the site's own. */
const versionsIn = (bytes: Buffer | undefined): string[] =>
  Object.entries(readLock(bytes)?.packages ?? {})
    .filter(([path, { link, resolved }]) => path.includes(INSTALLED) && !link && !resolved?.startsWith("file:"))
    .map(([path, { version }]) => `${path.slice(path.lastIndexOf(INSTALLED))}@${version}`);

/**
 * The lock file for the install to start from, since two cannot be merged. The starter's has the versions that it was
 * tested with, but it may replace the site's only if the owner has added and updated nothing there.
 */
export function chooseLock({ base, site, starter }: Partial<Sides<Buffer>> & { site: Buffer }, shape: Shape): Buffer {
  const given = new Set(versionsIn(base));
  const isUntouched = versionsIn(site).every((each) => given.has(each));
  return fitLock(isUntouched && starter ? starter : site, shape);
}
