import { nearest } from "./nearest";

/** Where something is written. `file` is relative to the site, with forward slashes. */
export interface Place {
  file: string;
  line: number;
  column?: number;
}

/** A value from a file of code, and where each key inside it is written. */
export interface LocatedValue {
  value: unknown;
  placeOf(path: readonly PropertyKey[]): Place;
}

export interface Problem extends Place {
  severity: "error" | "warning";
  fault: string;
  repair: string;
  /** Set on a warning about content that an earlier release accepted, which `strict` lets pass. */
  lenient?: true;
}

/** A problem that is thrown, for whoever knows its place. */
export class Refusal extends Error {
  constructor(
    fault: string,
    readonly repair: string,
  ) {
    super(fault);
  }
}

const MOST_COMPARISONS = 500_000;

/** Collects problems, so that one run reports them all. */
export class Problems {
  readonly all: Problem[] = [];
  private comparisons = 0;

  error({ file, line, column }: Place, fault: string, repair: string): void {
    this.all.push({ severity: "error", file, line, column, fault, repair });
  }

  warn({ file, line, column }: Place, fault: string, repair: string): void {
    this.all.push({ severity: "warning", file, line, column, fault, repair });
  }

  /** A warning that never fails a build. */
  advise({ file, line, column }: Place, fault: string, repair: string): void {
    this.all.push({ severity: "warning", file, line, column, fault, repair, lenient: true });
  }

  /** Runs a step, and takes whatever it finds as such warnings. */
  leniently<T>(step: () => T): T {
    const start = this.all.length;
    const result = step();
    for (const problem of this.all.splice(start)) this.advise(problem, problem.fault, problem.repair);
    return result;
  }

  /** `nearest`, for the hint in a repair. Many faults times many candidates would take minutes, so late ones get none. */
  nearest(wanted: string, candidates: Iterable<string>, limit?: number): string | undefined {
    return nearest(wanted, this.affordable(candidates), limit);
  }

  /** The candidates, for as long as the run may still compare any. */
  *affordable(candidates: Iterable<string>): Generator<string> {
    for (const candidate of candidates) {
      if (this.comparisons++ > MOST_COMPARISONS) return;
      yield candidate;
    }
  }

  add(problems: readonly Problem[]): void {
    for (const problem of problems) this.all.push(problem);
  }

  /** Each problem once, by file and line. */
  sorted(): Problem[] {
    const distinct = new Map(this.all.map((problem) => [formatProblem(problem), problem]));
    return [...distinct.values()].sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
  }
}

export const formatPlace = ({ file, line, column }: Place): string => `${file}:${line}${column ? `:${column}` : ""}`;

export const formatProblem = (problem: Problem): string =>
  `${formatPlace(problem)}  ${problem.fault} ${problem.repair}`;

export const stopsBuild = (problem: Problem, strict: boolean): boolean =>
  (strict && !problem.lenient) || problem.severity === "error";

/** By code unit, so that the locale changes nothing. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Returns a function from an offset in `text` to its line and column. */
export function locator(text: string): (offset: number) => { line: number; column: number } {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  };
}
