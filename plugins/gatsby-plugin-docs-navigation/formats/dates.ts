// Dates as people write them. Nothing here asks the machine's time zone, so a day is the same wherever a site is built.

export interface Moment {
  /** The day as it was written, such as "2026-03-01". */
  day: string;
  /** The same with its time and zone, by RFC 3339. What was not written is midnight, and UTC. */
  stamp: string;
  hasZone: boolean;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const DAY_FORMS = [
  /^(?<year>\d{4})(?:[-/.] ?| ?[年년] ?)(?<month>\d\d?)(?:[-/.] ?| ?[月월] ?)(?<day>\d\d?)(?!\d)(?: ?[日일]|\.)?/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,})\.?,?[ -](?<year>\d{4})/i,
  /^(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/i,
  // Either number may be the month.
  /^(?<first>\d\d?)[-/.] ?(?<second>\d\d?)[-/.] ?(?<year>\d{4})/,
];
const TIME =
  /^(?:(?:T|,? (?:at )?)(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,]\d+)?)?)? ?(?<half>[ap]m)?)?(?<zone>.*)$/i;
const OFFSET = /^(?:Z|UTC?|GMT)?(?:(?<sign>[+-])(?<hours>[01]?\d)(?::?(?<minutes>[0-5]\d))?)?(?: [A-Z]{2,5})?$/;
/** Such as "CET" or "Europe/Paris". The day does not depend on it. */
const ZONE_NAME = /^([A-Z]{2,5}|[A-Z]\w+\/[\w/]+)$/;

const pad = (number: number | string = 0) => String(number).padStart(2, "0");

/** Undefined for a day that no calendar has. */
function dayOf(year: string, month: string, day: string): string | undefined {
  const number = Number(month) || MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  const text = `${year}-${pad(number)}-${pad(day)}`;
  return new Date(text).getUTCDate() === Number(day) ? text : undefined;
}

function withTime(day: string, rest: string): Moment | undefined {
  const { hour = "0", minute, second, half, zone = "" } = TIME.exec(rest)!.groups!;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const offset = OFFSET.exec(zone.trim().replace(/^z$/, "Z"))?.groups;
  if (hours > 23 || (!offset && !ZONE_NAME.test(zone.trim()))) return undefined;
  const suffix = offset?.sign ? `${offset.sign}${pad(offset.hours)}:${pad(offset.minutes)}` : "Z";
  const stamp = `${day}T${pad(hours)}:${pad(minute)}:${pad(second)}${suffix}`;
  return Number.isNaN(Date.parse(stamp)) ? undefined : { day, stamp, hasZone: Boolean(offset && zone.trim()) };
}

/** What a text may mean: nothing if it is no date, and two days if it does not tell the day from the month. */
export function readDate(written: string): Moment[] {
  const text = written.normalize("NFKC").replace(/\s+/g, " ").trim().replace(WEEKDAY, "");
  const match = DAY_FORMS.map((form) => form.exec(text)).find(Boolean);
  if (!match) return [];
  const { year = "", first = "", second = "", month = second, day = first } = match.groups!;
  const days = new Set([dayOf(year, month, day), first && dayOf(year, first, second)]);
  return [...days].flatMap((each) => (each && withTime(each, text.slice(match[0].length))) || []);
}

/** A date at the start of a name, or spread over folders as in `2026/03/01-name`. */
const IN_PATH = /(?<=^|\/)(\d{4})[-/](\d\d?)[-/](\d\d?)(?!\d)/g;

/** The date in a path that is nearest to its end, as it is written. */
export const dateInPath = (path: string): string | undefined => path.match(IN_PATH)?.at(-1);

/** A day without a zone has come when it has in UTC. */
export const isFuture = ({ day, stamp, hasZone }: Moment): boolean => Date.parse(hasZone ? stamp : day) > Date.now();
