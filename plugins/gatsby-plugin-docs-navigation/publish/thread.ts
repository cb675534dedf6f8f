import { Worker } from "node:worker_threads";

/** On Linux a priority is the thread's own, and the programs that it starts take it over. */
const START = `
const { parentPort, workerData: { loader, entry } } = require("node:worker_threads");
try { if (process.platform === "linux") require("node:os").setPriority(10); } catch {}
const run = require(loader).load(entry).default;
let last = Promise.resolve();
parentPort.on("message", (job) => {
  last = last.then(() => run(job)).then(() => null, (error) => String(error?.message ?? error));
  last.then((failure) => parentPort.postMessage(failure));
});`;

interface Thread {
  worker: Worker;
  /** One for each job that is not done, the oldest first. */
  waiting: ((failure: string | null) => void)[];
}

const threads = new Map<string, Thread>();

function start(pluginFolder: string, entry: string): Thread {
  const worker = new Worker(START, { eval: true, workerData: { loader: `${pluginFolder}/load.js`, entry } });
  const thread: Thread = { worker, waiting: [] };
  function end(failure: string): void {
    if (threads.get(entry) === thread) threads.delete(entry);
    for (const settle of thread.waiting.splice(0)) settle(failure);
  }
  worker
    .on("message", (failure: string | null) => {
      thread.waiting.shift()?.(failure);
      if (thread.waiting.length > 0) return;
      threads.delete(entry);
      void worker.terminate();
    })
    .once("error", ({ message }) => end(message))
    .once("exit", (code) => end(`${entry} ended with the code ${code}`));
  threads.set(entry, thread);
  return thread;
}

/**
 * Calls the default export of one of the plugin's modules in a thread that yields to the build.
 * Jobs wait their turn there, so that a busy main thread does not hold them up. After the last it ends, which frees its memory.
 */
export function inThread(pluginFolder: string, entry: string, job: unknown): Promise<void> {
  const { worker, waiting } = threads.get(entry) ?? start(pluginFolder, entry);
  worker.postMessage(job, []);
  return new Promise((done, fail) => waiting.push((failure) => (failure === null ? done() : fail(new Error(failure)))));
}
