// What Jekyll's build leaves out.
import { asText, foldersUp, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { stringOf, stringsOf } from "../../old/data";
import { shellPatterns, type Matcher } from "../../old/patterns";
import { isNo, isToCome, isYes, timeOf } from "../../old/withheld";

const ALWAYS_EXCLUDED = ["Gemfile", "gemfiles", "vendor/"];
const SPECIAL_NAME = /^[._#~]|[~.]$/;
const DATED_NAME = /^\d{2,4}-\d\d?-\d\d?(?=-)/;

/** Each entry is a pattern, and also the start of a path. */
function entriesOf(given: string[]): Matcher {
  const entries = given.map((entry) => entry.replace(/^\.?\//, "")).filter(Boolean);
  const isMatch = shellPatterns(entries);
  return (path) => entries.some((entry) => `${path}/`.startsWith(entry)) || isMatch(path);
}

/** Whether Jekyll reads a file. `start` is the folder of its collection, whose own name would be special. */
export function entryFilter(config: Fields): (path: string, start?: string) => boolean {
  const isExcluded = entriesOf([...stringsOf(config.exclude), ...ALWAYS_EXCLUDED]);
  const isIncluded = entriesOf(stringsOf(config.include));
  return (path, start = "") =>
    foldersUp(path).every((part) => {
      const name = posix.basename(part);
      const isLeftOut = isExcluded(part) || (part.length > start.length && SPECIAL_NAME.test(name));
      return !isLeftOut || isIncluded(part) || isIncluded(name);
    });
}

/** Why a build without options leaves out a page that it has read. */
export function whyUnpublished(source: string, collection: string, data: Fields, config: Fields): string | undefined {
  const inName = DATED_NAME.exec(posix.basename(source))?.[0];
  if (collection === "posts" && !inName) return "a post needs a date in its name";
  if ((isNo(data.published) || data.published === null) && !isYes(config.unpublished)) return '"published" is false';
  const date = collection === "pages" ? undefined : (data.date ?? inName);
  return isToCome(timeOf(date, stringOf(config.timezone))) && !isYes(config.future)
    ? `it is not due until ${asText(date)}`
    : undefined;
}
