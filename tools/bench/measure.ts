import { execFile, spawn } from "node:child_process";
import { statSync } from "node:fs";
import { promisify } from "node:util";
import { globSync } from "tinyglobby";
import { QUIET } from "../../e2e/support/build";

export interface Sample {
  seconds: number;
  /** The peak of the summed resident memory of the process and all below it. */
  megabytes: number;
}

/** Zero where there is no `ps`, as on Windows. */
async function treeMegabytes(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]).catch(() => ({ stdout: "" }));
  const rows = stdout.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const tree = new Set([root]);
  for (const parent of tree) for (const [pid, ppid] of rows) if (ppid === parent) tree.add(pid!);
  return (rows.reduce((sum, [pid, , kibibytes]) => sum + (tree.has(pid!) ? kibibytes! : 0), 0) * 1024) / 1e6;
}

/** Runs a script with Node on its default heap, or another program. */
export function measure(folder: string, args: string[], exitCodes = [0], program = process.execPath): Promise<Sample> {
  const start = performance.now();
  const child = spawn(program, args, { cwd: folder, env: { ...QUIET, NODE_OPTIONS: "" } });
  let megabytes = 0;
  let log = "";
  const timer = setInterval(async () => (megabytes = Math.max(await treeMegabytes(child.pid!), megabytes)), 250);
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log = (log + text).slice(-4000)));
  return new Promise((done, fail) => {
    child.once("exit", (code) => {
      clearInterval(timer);
      if (exitCodes.includes(code!)) done({ seconds: (performance.now() - start) / 1000, megabytes });
      else fail(new Error(`${args.join(" ")} failed in ${folder}:\n${log}`));
    });
  });
}

export const folderMegabytes = (folder: string): number =>
  globSync("**", { cwd: folder, absolute: true, dot: true }).reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)]! + sorted[Math.floor(sorted.length / 2)]!) / 2;
}

/** The median, and the range in brackets. */
export function spread(values: number[], unit: string, digits = 1): string {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map((value) =>
    value.toFixed(digits),
  );
  return `${middle} ${unit}${least === most ? "" : ` (${least}–${most})`}`;
}
