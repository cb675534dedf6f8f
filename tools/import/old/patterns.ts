// The patterns by which a configuration chooses files.
import picomatch from "picomatch";
import { inTime } from "./budget";

export type Matcher = (path: string) => boolean;

const NONE: Matcher = () => false;

export function globs(patterns: string[], options: picomatch.PicomatchOptions = {}): Matcher {
  const given = patterns.filter(Boolean);
  if (given.length === 0) return NONE;
  const isMatch = inTime(() => picomatch(given, { dot: true, ...options }));
  return (path) => inTime(() => isMatch(path));
}

/** Globs that leave out what they match, and all below it. */
export const exclusions = (patterns: string[]): Matcher =>
  globs(patterns.map((each) => each.replace(/^\.?\/|\/$/g, "")).flatMap((each) => (each ? [each, `${each}/**`] : [])));

/** As in Ruby's and Python's `fnmatch`, where a star also crosses folders. */
export const shellPatterns = (patterns: string[]): Matcher => globs(patterns, { bash: true });

/** Of Go or Python, which write the flag for any letter case at the start. */
export function expressions(patterns: string[]): Matcher {
  const all = patterns.map((each) => new RegExp(each.replace(/^\(\?i\)/, ""), each.startsWith("(?i)") ? "i" : ""));
  return all.length === 0 ? NONE : (path) => inTime(() => all.some((pattern) => pattern.test(path)));
}

/** The lines of a file like .gitignore. */
export function ignoreRules(text = ""): Matcher {
  const rules = text
    .split("\n")
    .map((line) => line.replace(/(^|\s)#.*/, "").trim())
    .filter(Boolean)
    .map((line) => {
      const pattern = line.replace(/^!?\/?|\/$/g, "");
      return { isMatch: exclusions([/\/./.test(line) ? pattern : `**/${pattern}`]), value: !line.startsWith("!") };
    });
  return (path) => rules.findLast(({ isMatch }) => isMatch(path))?.value ?? false;
}
