import { availableParallelism } from "node:os";
import { Thread } from "../content/thread";

const MOST_THREADS = 4;

const pools = new Map<string, Thread[]>();

/** Runs a job beside the build. Jobs for one module share a thread for each core, which ends after its last and so frees its memory. */
export function inThread(pluginFolder: string, entry: string, job: unknown): Promise<void> {
  const pool = (pools.get(entry) ?? []).filter(({ hasEnded }) => !hasEnded);
  const isFull = pool.length >= Math.min(availableParallelism(), MOST_THREADS);
  // In turn: the one that was last given a job goes to the end.
  const thread = isFull ? pool.shift()! : new Thread(pluginFolder, entry, { yields: true });
  pools.set(entry, [...pool, thread]);
  return thread.run<void>(job).finally(() => thread.isIdle && thread.stop());
}
