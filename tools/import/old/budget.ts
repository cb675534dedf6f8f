// The old project's code and patterns may never end, and its lists may hold themselves many times over.
import { LIMITS } from "gatsby-plugin-docs-navigation/tools";
import { createContext, Script } from "node:vm";
import { Refusal } from "./findings";

/** Far above what real sites need. */
export const BUDGET = {
  /** For all of an import's code and patterns that are slow. */
  milliseconds: 5000,
  /** In one configuration, counting a value once for each place that it has. */
  values: LIMITS.treeItems,
  /** Of all sidebars and menus that a generator works out. */
  rows: 100_000,
};

/** A site has many patterns and many files, so quick runs must not add up. */
const SLOW_MILLISECONDS = 100;

/** It is thrown where the file may not be known, and whoever knows it next says so. */
export class OverBudget extends Refusal {
  private isPlaced = false;

  in(file: string): this {
    if (!this.isPlaced) this.message = `${file}: ${this.message}`;
    this.isPlaced = true;
    return this;
  }
}

/** For a `catch` that goes on after any other fault. */
export function stopIfRefused(error: unknown, file?: string): void {
  if (error instanceof Refusal) throw file && error instanceof OverBudget ? error.in(file) : error;
}

let [spent, rows, isTiming] = [0, 0, false];

export function renewBudget(): void {
  [spent, rows] = [0, 0];
}

// Only a script of Node's `vm` can be stopped from outside, even in the middle of a pattern.
const context = createContext({});
const call = new Script("work()");

/** Does work whose length the old project decides. */
export function inTime<T>(work: () => T): T {
  if (isTiming) return work();
  if (spent > BUDGET.milliseconds) throw outOfTime();
  isTiming = true;
  context.work = () => {
    // The processor's time, so that a busy machine does not make quick runs slow.
    const start = process.cpuUsage();
    try {
      return work();
    } finally {
      const took = process.cpuUsage(start).user / 1000;
      if (took > SLOW_MILLISECONDS) spent += took;
    }
  };
  try {
    return call.runInContext(context, { timeout: BUDGET.milliseconds });
  } catch (error) {
    throw (error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? outOfTime() : error;
  } finally {
    isTiming = false;
  }
}

const outOfTime = () =>
  new OverBudget(
    `Its code or its patterns take more than ${BUDGET.milliseconds / 1000} s to work out, so nothing is imported. Write the values in their place, or simplify the pattern.`,
  );

/** Counts rows of navigation while they are made, where that could go on without end. */
export const spendRows = (count: number): void => checkRows((rows += count));

export function checkRows(count: number): void {
  if (count > BUDGET.rows)
    throw new OverBudget(
      `Its navigation has more than ${BUDGET.rows} rows, so nothing is imported. Look for entries that hold each other, or that share a name.`,
    );
}

/** Refuses a value that would be huge if each shared part were written out. A circle counts once. */
export function checkSize(value: unknown, partsOf: (value: object) => unknown[] = Object.values): void {
  const sizes = new Map<object, number>();
  function sizeOf(inner: unknown): number {
    if (typeof inner !== "object" || !inner) return 1;
    if (!sizes.has(inner)) {
      sizes.set(inner, 0);
      sizes.set(
        inner,
        partsOf(inner).reduce((sum: number, each) => sum + sizeOf(each), 1),
      );
    }
    return sizes.get(inner)!;
  }
  if (sizeOf(value) > BUDGET.values)
    throw new OverBudget(
      `It makes more than ${BUDGET.values} values, so nothing is imported. Look for a list that holds another many times over.`,
    );
}
