import type { z } from "zod";
import { didYouMean, nearest } from "../base/nearest";
import type { Place, Problems } from "../base/problems";

interface Subject {
  /** What a key is called in messages. */
  what: string;
  keys: readonly string[];
  placeOf(path: readonly PropertyKey[]): Place;
}

/** Checks a value against a schema, and turns each complaint into an error. */
export function validate<T>(schema: z.ZodType<T>, value: unknown, subject: Subject, problems: Problems): T | undefined {
  const result = schema.safeParse(value);
  for (const issue of result.error?.issues ?? []) {
    if (issue.code === "unrecognized_keys") {
      for (const key of issue.keys) {
        const repair = didYouMean(nearest(key, subject.keys), `Remove it, or use one of: ${subject.keys.join(", ")}.`);
        problems.error(subject.placeOf([...issue.path, key]), `There is no ${subject.what} "${key}".`, repair);
      }
    } else {
      const name = issue.path.length > 0 ? `The ${subject.what} "${issue.path.join(".")}"` : "The value";
      const fault = `${name} is wrong: ${issue.message.replace(/^Invalid \w+: /, "")}.`;
      problems.error(subject.placeOf(issue.path), fault, "Correct it, or remove it.");
    }
  }
  return result.data;
}
