import { posix } from "node:path";
import { absolutePath, foldersUp, isInside, relativePath } from "../../base/paths";
import { messageOf } from "../../base/problems";
import { CHECKOUT_FOLDER } from "../../folders";
import { FolderWatcher } from "./folder-watcher";
import type { Session } from "../session";

/** Long enough for the events of one save or one rename to arrive together. */
export const SETTLE_MS = 60;

const reported = new Set<unknown>();

/** Warns once of each kind of failure to watch a folder. */
export const warnUnwatched = (session: Session) => (error: unknown, folder: string) => {
  const kind = (error as { code?: string }).code ?? messageOf(error);
  if (reported.has(kind)) return;
  reported.add(kind);
  const repair = "If that is the system's limit on watches or open files, raise it. Then start again.";
  session.reporter.warn(
    `${relativePath(session.setup.site, folder)}:1  Changes here, and perhaps elsewhere, go unnoticed: ${messageOf(error)}. ${repair}`,
  );
};

/** Calls `onChange` after anything changes that the model was, or could be, read from. Calls never overlap. */
export function watchContent(session: Session, onChange: () => Promise<void>): void {
  const { site, options } = session.setup;
  const settings = absolutePath(site, options.settingsFolder);
  let bases: string[] = [];
  const isUnderBase = (path: string) =>
    bases.some((base) => isInside(path, base) && !/\/(\.|node_modules(\/|$))/.test(path.slice(base.length)));
  let leadThere = new Set<string>();
  const matters = (path: string) =>
    !isInside(path, `${site}/public`) &&
    (isUnderBase(path) ||
      leadThere.has(path) ||
      (posix.dirname(path) === settings && /\/(categories|menus|editions|variables)\.\w+$/.test(path)));

  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();
  const schedule = () => {
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(reload)), SETTLE_MS);
  };
  const watcher = new FolderWatcher({ matters, onChange: schedule, onError: warnUnwatched(session) });

  function update(): void {
    bases = [`${site}/static`, `${site}/src/pages`, ...session.loaded.bases];
    const others = [
      ...new Set(
        session.loaded.models.flatMap(({ content, linker, bodies }) => [
          ...content.inputs,
          ...linker.assets.values(),
          ...bodies.modules.values.keys(),
        ]),
      ),
    ]
      .map((path) => absolutePath(path))
      .filter((path) => !isUnderBase(path) && !isInside(path, `${site}/${CHECKOUT_FOLDER}`));
    const wanted = [settings, ...bases, ...others];
    leadThere = new Set(wanted.flatMap(foldersUp));
    // A folder is watched through its parent, so that it may be made, or deleted and made again, while the server runs.
    watcher.update([
      site,
      ...wanted.filter((path) => !isInside(path, site) || path === site).map((path) => posix.dirname(path)),
    ]);
  }
  async function reload(): Promise<void> {
    // Before reading, so that no change in a new folder is missed; and after, for the files that the pages now name.
    update();
    await onChange();
    update();
  }
  // Changes made since the content was first read raised no event.
  schedule();
}
