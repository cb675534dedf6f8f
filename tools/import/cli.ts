#!/usr/bin/env node
// A busy thread hears no signal. So the import has one of its own, and this one stays free to end it.
import { rmSync } from "node:fs";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

interface Message {
  out?: string;
  error?: string;
  /** The folder of the unfinished files. */
  stage?: string;
}

interface Start {
  args: string[];
  isInteractive: boolean;
  /** One number that both threads see. Whoever changes it first decides whether the new files move in. */
  state: Int32Array;
}

const [WORKING, MOVING_IN, STOPPED] = [0, 1, 2];
const leaveWorking = (state: Int32Array, next: number) => Atomics.compareExchange(state, 0, WORKING, next) === WORKING;
const INTERRUPTED = 130;

async function work({ args, isInteractive, state }: Start): Promise<void> {
  const tell = (message: Message) => parentPort!.postMessage(message, []);
  const { runCommand } = require("./command") as typeof import("./command");
  process.exitCode = await runCommand({
    args,
    isInteractive,
    print: (out) => tell({ out }),
    complain: (error) => tell({ error }),
    onStage: ({ folder }) => tell({ stage: folder }),
    onMoveIn: () => leaveWorking(state, MOVING_IN) || process.exit(INTERRUPTED),
  });
}

function supervise(): void {
  const state = new Int32Array(new SharedArrayBuffer(4));
  const start: Start = { args: process.argv.slice(2), isInteractive: process.stdout.isTTY, state };
  const worker = new Worker(`require(${JSON.stringify(__filename)})`, { eval: true, workerData: start });
  let stage: string | undefined;
  // A reader that has had enough, such as `head`, must not end the import.
  process.stdout.on("error", () => {});
  worker.on("message", (message: Message) => {
    stage ??= message.stage;
    if (message.out) process.stdout.write(message.out);
    if (message.error) console.error(message.error);
  });
  worker.on("error", (error) => {
    console.error(`The import failed.\n${error.stack}`);
    process.exitCode = 2;
  });
  worker.on("exit", (code) => {
    // While files move in, it holds those that they replace.
    if (stage && state[0] !== MOVING_IN) rmSync(stage, { recursive: true, force: true, maxRetries: 3 });
    process.exitCode ??= state[0] === STOPPED ? INTERRUPTED : code;
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => {
      // Moving in takes a moment, and half of it would be worse than all.
      if (!leaveWorking(state, STOPPED)) return;
      console.error("\nStopped. The site is as it was.");
      void worker.terminate();
    });
}

if (isMainThread) supervise();
else void work(workerData);
