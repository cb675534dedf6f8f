import { watch } from "chokidar";
import { posix } from "node:path";
import { absolutePath, isInside } from "../base/paths";
import { splitRootPath } from "../content/scan";
import type { Session } from "./session";

/** Long enough for the events of one save or one rename to arrive together. */
const SETTLE_MS = 60;

/** Calls `onChange` after anything changes that the model was, or could be, read from. Calls never overlap. */
export function watchContent(session: Session, onChange: () => Promise<void>): void {
  const { site, options } = session.setup;
  const settings = absolutePath(site, options.settingsFolder);
  const bases = [
    `${site}/static`,
    `${site}/src/pages`,
    ...options.roots.map(({ path }) => splitRootPath(path, site).base),
  ];
  const isUnderBase = (path: string) =>
    bases.some((base) => isInside(path, base) && !/\/(\.|node_modules(\/|$))/.test(path.slice(base.length)));
  const otherInputs = () => {
    const { content, linker } = session.loaded.model;
    return [...content.inputs, ...linker.assets.values()].filter((path) => !isUnderBase(path));
  };

  // A folder is watched through its parent, so that it may be made, or deleted and made again, while the server runs.
  const tops = [
    site,
    ...[settings, ...bases].filter((folder) => !isInside(folder, site)).map((folder) => posix.dirname(folder)),
  ];
  const others = otherInputs();
  const matters = (path: string) =>
    isUnderBase(path) ||
    (posix.dirname(path) === settings && /\/(categories|menus)\.\w+$/.test(path)) ||
    [settings, ...bases, ...others].some((wanted) => isInside(wanted, path));
  const ignored = (path: string) => isInside(absolutePath(path), `${site}/public`) || !matters(absolutePath(path));
  const watcher = watch([...new Set([...tops, ...others])], {
    ignored,
    ignoreInitial: true,
    ignorePermissionErrors: true,
  });

  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();
  const reload = async () => {
    await onChange();
    const added = otherInputs().filter((path) => !others.includes(path));
    others.push(...added);
    watcher.add(added);
  };
  const schedule = () => {
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(reload)), SETTLE_MS);
  };
  watcher.on("all", schedule).on("error", schedule);
  // Changes made before the watcher was ready raised no event.
  watcher.once("ready", schedule);
}
