import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";

export function tuneProcess(): void {
  // Left alone, V8 lets the heap grow to four times what is in use before it collects.
  setFlagsFromString("--heap-growing-percent=100");
  // On two cores Gatsby has one worker. Handing it the queries gains nothing, and costs a second schema and a restart.
  if (availableParallelism() <= 2) process.env.GATSBY_CPU_COUNT ??= "1";
}
