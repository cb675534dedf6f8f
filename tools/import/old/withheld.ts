// What the old site had in its sources, and kept from its readers.
import { asText, IMAGE_EXTENSION } from "gatsby-plugin-docs-navigation/tools";
import type { OldPage } from "./types";

/** Makes a draft of a page if there is a reason, which the report gives. */
export function withhold(page: OldPage, reason: string | false | undefined): void {
  if (!reason) return;
  page.isDraft = true;
  page.withheld ??= reason;
}

/** The same for a file that was no page at all, and so has no place in the navigation. */
export function leaveOut(page: OldPage, reason: string | false | undefined): void {
  withhold(page, reason);
  if (reason) page.isUnused = true;
}

const TIME =
  /^(?<day>\d{4}-\d\d?-\d\d?)(?:[T ]+(?<clock>\d\d?:\d\d(?::\d\d)?)(?:\.\d+)?\s*(?<zone>Z|[+-]\d\d(?::?\d\d)?)?)?/i;

/** How far the clocks of a zone such as "Asia/Tokyo" are ahead of UTC at a time. */
function offsetOf(zone: string, time: number): number {
  try {
    return Date.parse(`${new Date(time).toLocaleString("sv", { timeZone: zone }).replace(" ", "T")}Z`) - time;
  } catch {
    return 0; // No such zone.
  }
}

/** A date of frontmatter, in milliseconds. Without an offset of its own it is in `zone`. */
export function timeOf(value: unknown, zone = "UTC"): number | undefined {
  const text = (value instanceof Date ? value.toISOString() : asText(value)) ?? "";
  const { day, clock = "0:00", zone: own } = TIME.exec(text)?.groups ?? {};
  const plain = day ? `${day.replaceAll("-", "/")} ${clock}` : /\d{4}/.test(text) ? text : "";
  const offset = own && own.toUpperCase() !== "Z" ? own.replace(":", "").padEnd(5, "0") : "";
  const time = plain ? Date.parse(`${plain} GMT${offset}`) || Date.parse(plain) : Number.NaN;
  return Number.isNaN(time) ? undefined : own ? time : time - offsetOf(zone, time);
}

export const isToCome = (time: number | undefined): boolean => time !== undefined && time > Date.now();

/** True in YAML 1.1, which Go, Python and Ruby read, and where ours gives these words as text. */
export const isYes = (value: unknown): boolean => value === true || /^(yes|on)$/i.test(String(value));
export const isNo = (value: unknown): boolean => value === false || /^(no|off)$/i.test(String(value));

/** What a bundler takes along from wherever it lies, because a page shows it. */
export const isShownInPage = (file: string): boolean =>
  IMAGE_EXTENSION.test(file) || /\.(mp4|webm|mov|mp3|wav|ogg|vtt)$/i.test(file);
