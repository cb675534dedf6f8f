import { Worker } from "node:worker_threads";

/** On Linux a priority is the thread's own, and the programs that it starts take it over. */
const START = `
const { workerData: { loader, entry, job } } = require("node:worker_threads");
try { if (process.platform === "linux") require("node:os").setPriority(10); } catch {}
require(loader).load(entry).default(job).catch((error) => process.nextTick(() => { throw error; }));`;

/** Calls the default export of one of the plugin's modules in a thread that yields to the build, and frees its memory at the end. */
export const inThread = (pluginFolder: string, entry: string, job: unknown): Promise<void> =>
  new Promise((done, fail) => {
    new Worker(START, { eval: true, workerData: { loader: `${pluginFolder}/load.js`, entry, job } })
      .once("error", fail)
      .once("exit", (code) => (code === 0 ? done() : fail(new Error(`${entry} ended with the code ${code}`))));
  });
