import { compareNames, compareOrders } from "../../base/names";
import { compareText } from "../../base/problems";
import type { Page } from "./page";

/** The first number in a name, with the numbers that the same sign joins to it: `v1.10.0`, `1.10` or `v1-10-0`. */
const VERSION =
  /^(?<before>\D*?)(?<number>(?<!\p{L})v\d+(?:(?<sign>[._-])\d+(?:\k<sign>\d+)*)?|\d+(?:\.\d+)*)(?<after>.*)$/su;
/** What follows the number of a pre-release: `-rc.1`, or Python's `rc1` and `.dev0`. In a URL, `+build` is `-plus-build`. */
const PRE_RELEASE = /^(-(?!plus-)|[._]?(a|b|rc|alpha|beta|dev|pre)(?!\p{L}))/u;

function partsOf(name: string) {
  const { before = name, number = "", after = "" } = VERSION.exec(name)?.groups ?? {};
  const isVersion = /\D/.test(number);
  return { before, numbers: number.match(/\d+/g) ?? [], after, isEarly: isVersion && PRE_RELEASE.test(after) };
}

/** As `compareNames`, but a `v` before a version does not count, and a pre-release comes before its release. */
function compareVersions(a: string, b: string): number {
  const [left, right] = [partsOf(a), partsOf(b)];
  let order = compareText(left.before, right.before);
  for (let at = 0; !order && at < Math.max(left.numbers.length, right.numbers.length); at++)
    order = Math.sign(Number(left.numbers[at] ?? 0) - Number(right.numbers[at] ?? 0));
  return (
    order || Number(right.isEarly) - Number(left.isEarly) || compareNames(left.after, right.after) || compareNames(a, b)
  );
}

/** Puts a folder's pages in sidebar order. */
export function sortChildren({ children, settings }: Page): void {
  const isReversed = settings.sort === "descending";
  const compare = isReversed ? compareVersions : compareNames;
  children.sort((a, b) => compareOrders(a.order?.value, b.order?.value) || compare(a.segment, b.segment));
  if (isReversed) children.reverse();
}
