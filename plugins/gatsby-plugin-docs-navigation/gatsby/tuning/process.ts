import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";

/** Fewer pages do not pay for the start of a second worker. */
const PAGES_FOR_TWO_WORKERS = 2500;

let setsCpuCount = false;

export function tuneProcess(): void {
  // Left alone, V8 lets the heap grow to four times what is in use before it collects.
  if (!process.execArgv.some((flag) => /^--heap.growing.percent/.test(flag)))
    setFlagsFromString("--heap-growing-percent=100");
  setsCpuCount = availableParallelism() <= 2 && process.env.GATSBY_CPU_COUNT === undefined;
  keepQueriesInProcess();
}

/** On two cores, handing the queries to a worker gains nothing, and costs a second schema and a restart. */
export function keepQueriesInProcess(): void {
  if (setsCpuCount) process.env.GATSBY_CPU_COUNT = "1";
}

/** Gatsby starts one worker fewer than it counts cores, just after `onPreBootstrap`. But while they write HTML, it only waits. */
export function addHtmlWorker(pages: number): void {
  if (setsCpuCount && availableParallelism() === 2 && pages >= PAGES_FOR_TWO_WORKERS)
    process.env.GATSBY_CPU_COUNT = "3";
}
