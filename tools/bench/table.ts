// Runs the steps of a scenario, and prints their figures.
import type { Build } from "./sites";
import { median, spread, type Sample } from "./measure";

const column = <T extends Sample>(samples: T[], key: keyof T) => samples.map((sample) => sample[key] as number);

export const secondsOf = (samples: Sample[]): number => median(column(samples, "seconds"));

export const ratio = <T extends Sample>(a: T[], b: T[], key: keyof T): string =>
  (median(column(a, key)) / median(column(b, key))).toFixed(2);

function print(name: string, samples: (Sample | Build)[]): void {
  const output = samples.flatMap((sample) => ("output" in sample ? [sample.output] : []));
  const figures = [spread(column(samples, "seconds"), "s"), spread(column(samples, "megabytes"), "MB", 0)];
  console.log(
    `  ${name.padEnd(36)}${[...figures, ...(output.length > 0 ? [`${spread(output, "MB")} written`] : [])].join(", ")}`,
  );
}

/** Runs the steps in turn, so that a slow minute of the machine falls on all of them. */
export async function inTurn<T extends Sample>(runs: number, steps: Record<string, () => Promise<T>>): Promise<T[][]> {
  const results = Object.values(steps).map((): T[] => []);
  for (let run = 0; run < runs; run++)
    for (const [index, step] of Object.values(steps).entries()) results[index]!.push(await step());
  Object.keys(steps).forEach((name, index) => print(name, results[index]!));
  return results;
}
