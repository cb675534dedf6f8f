import type { Compiler } from "webpack";

/**
 * Webpack calls its hook `invalid` for a file that changes, but not for one that only goes, and then stops watching
 * until it has compiled again. Gatsby lets it compile only after that hook. So one deletion would stop both for good.
 */
export function reportRemovals(compiler: Compiler): void {
  compiler.hooks.afterEnvironment.tap("removals", () => {
    const watching = compiler.watchFileSystem!;
    const watch = watching.watch.bind(watching);
    watching.watch = (files, folders, missing, since, options, onSettled, onFirstChange) => {
      const settled: typeof onSettled = (error, fileTimes, folderTimes, changed, removed) => {
        const [first] = removed ?? [];
        if (first) onFirstChange(first, Date.now());
        onSettled(error, fileTimes, folderTimes, changed, removed);
      };
      return watch(files, folders, missing, since, options, settled, onFirstChange);
    };
  });
}
