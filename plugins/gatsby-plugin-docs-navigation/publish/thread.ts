import { Thread } from "../content/thread";

const threads = new Map<string, Thread>();

/** Runs a job beside the build. Jobs for one module share a thread, which ends after the last and so frees its memory. */
export function inThread(pluginFolder: string, entry: string, job: unknown): Promise<void> {
  if (threads.get(entry)?.hasEnded !== false) threads.set(entry, new Thread(pluginFolder, entry, { yields: true }));
  const thread = threads.get(entry)!;
  return thread.run<void>(job).finally(() => thread.isIdle && thread.stop());
}
