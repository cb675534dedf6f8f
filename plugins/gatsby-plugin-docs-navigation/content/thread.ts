import { Worker } from "node:worker_threads";

/** On Linux a priority is the thread's own, and the programs that it starts take it over. */
const START = `
const { parentPort, workerData: { loader, entry, yields } } = require("node:worker_threads");
try { if (yields && process.platform === "linux") require("node:os").setPriority(10); } catch {}
const run = require(loader).load(entry).default;
let last = Promise.resolve();
parentPort.on("message", (job) => {
  last = last.then(() => run(job)).then((result) => ({ result }), (error) => ({ failure: String(error?.message ?? error) }));
  last.then((answer) => parentPort.postMessage(answer));
});`;

interface Answer {
  result?: unknown;
  failure?: string;
}

/** Runs the default export of one of the plugin's modules. Jobs wait their turn there, so a busy main thread does not hold them up. */
export class Thread {
  hasEnded = false;
  private readonly worker: Worker;
  /** One for each job that is not done, the oldest first. */
  private readonly waiting: ((answer: Answer) => void)[] = [];

  /** One that `yields` gets only the time that the build leaves. */
  constructor(pluginFolder: string, entry: string, { yields = false } = {}) {
    const end = (failure: string) => {
      this.hasEnded = true;
      for (const settle of this.waiting.splice(0)) settle({ failure });
    };
    this.worker = new Worker(START, { eval: true, workerData: { loader: `${pluginFolder}/load.js`, entry, yields } })
      .on("message", (answer: Answer) => this.waiting.shift()?.(answer))
      .once("error", ({ message }) => end(message))
      .once("exit", (code) => end(`${entry} ended with the code ${code}`));
  }

  get isIdle(): boolean {
    return this.waiting.length === 0;
  }

  run<Result>(job: unknown): Promise<Result> {
    if (this.hasEnded) return Promise.reject(new Error("The thread has ended"));
    this.worker.postMessage(job, []);
    return new Promise((done, fail) =>
      this.waiting.push(({ result, failure }) =>
        failure === undefined ? done(result as Result) : fail(new Error(failure)),
      ),
    );
  }

  stop(): void {
    this.hasEnded = true;
    void this.worker.terminate();
  }
}
