import { z } from "zod";
import { isRightToLeft } from "../base/languages";
import { toSegment } from "../base/names";
import { didYouMean } from "../base/nearest";
import type { LocatedValue, Place, Problems } from "../base/problems";
import { asList, isFields, valueAt } from "../base/values";
import { validate } from "./validate";
import { toValues, type Values } from "./variables";

export interface Language {
  tag: string;
  name: string;
  dir: "ltr" | "rtl";
  /** Its folder in lower case. */
  prefix: string;
  labels: Map<string, string>;
  words: Record<string, string>;
  redirectFrom: string[];
  variables: Values;
  place: Place;
}

export interface Version {
  name: string;
  label: string;
  path: string;
  status: "unreleased" | "current" | "old";
  roots?: { path: string; mount?: string }[];
  git?: string;
  url?: string;
  variables: Values;
  place: Place;
}

/** What `editions.ts` declares. Either list may be empty. */
export interface Plan {
  languages: Language[];
  versions: Version[];
}

const text = z.string().trim().min(1);
const texts = z.record(z.string(), z.string()).default({});
const variables = z.record(z.string(), z.unknown()).default({});
const short = <T extends z.ZodType>(key: string, schema: T) =>
  z.preprocess((value) => (typeof value === "string" ? { [key]: value } : value), schema);

const language = z.strictObject({
  tag: text,
  name: text.optional(),
  dir: z.enum(["ltr", "rtl"]).optional(),
  folder: text.optional(),
  labels: texts,
  words: texts,
  variables,
  redirectFrom: z
    .array(z.string().regex(/^\/?[\p{L}\p{N}][\p{L}\p{N}_-]*\/?$/u, 'expected one name, such as "en"'))
    .default([]),
});

const version = z.strictObject({
  name: text,
  label: text.optional(),
  path: text.optional(),
  current: z.boolean().optional(),
  roots: z
    .array(short("path", z.strictObject({ path: text, mount: z.string().optional() })))
    .min(1)
    .optional(),
  git: text.optional(),
  variables,
  url: z
    .string()
    .regex(/^(https?:\/)?\//, "expected a web address")
    .optional(),
});

const schema = z.strictObject({
  languages: z.array(short("tag", language)).default([]),
  versions: z.array(short("name", version)).default([]),
});
const KEYS = [schema, language, version].flatMap(({ shape }) => Object.keys(shape));

/** Countries, where a language is meant. */
const MISTAKEN: Record<string, string> = { jp: "ja", cn: "zh-CN", cz: "cs", ua: "uk", dk: "da", gr: "el", vn: "vi" };

/** In its usual letter case, or undefined if no language has it. */
export function knownTag(written: string): string | undefined {
  try {
    const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
    return names.of(new Intl.Locale(written).language) && Intl.getCanonicalLocales(written)[0];
  } catch {
    return undefined;
  }
}

/** As its speakers write it. Chinese goes by its script, and not by a region. */
function nameOf(tag: string): string {
  const { language: spoken, script } = new Intl.Locale(tag).maximize();
  const name = new Intl.DisplayNames([tag, "en"], { type: "language" }).of(
    spoken === "zh" && tag !== "zh" ? `zh-${script}` : tag,
  )!;
  return name.replace(/^./u, (letter) => letter.toLocaleUpperCase(tag));
}

function toLanguage(given: z.output<typeof language>, place: Place, problems: Problems): Language[] {
  const tag = knownTag(given.tag);
  const prefix = (given.folder ?? given.tag).toLowerCase();
  if (!tag) {
    const meant =
      knownTag(given.tag.replaceAll("_", "-")) ?? new Map(Object.entries(MISTAKEN)).get(given.tag.toLowerCase());
    const otherwise = 'Write a tag such as "fr" or "pt-BR", and name its folder with "folder".';
    problems.error(place, `"${given.tag}" is not the tag of a language.`, didYouMean(meant, otherwise));
  } else if (toSegment(prefix) !== prefix || /^_|\./.test(prefix))
    problems.error(place, `"${given.folder}" cannot be the folder of a language.`, 'Give one name, such as "zh".');
  else {
    const { name = nameOf(tag), dir = isRightToLeft(tag) ? "rtl" : "ltr", words, labels } = given;
    return [
      {
        tag,
        name,
        dir,
        prefix,
        words,
        redirectFrom: given.redirectFrom.map((each) => each.replaceAll("/", "")),
        labels: new Map(Object.entries(labels)),
        variables: toValues(given.variables),
        place,
      },
    ];
  }
  return [];
}

function toVersions(all: z.output<typeof version>[], placeOf: (index: number) => Place, problems: Problems): Version[] {
  const current = Math.max(
    0,
    all.findIndex((each) => each.current),
  );
  return all.flatMap(({ name, label = name, current: isMarked, roots, git, url, ...given }, index): Version[] => {
    const place = placeOf(index);
    const path = (given.path ?? name)
      .split("/")
      .map(toSegment)
      .filter(Boolean)
      .join(given.path ? "/" : "-");
    if (isMarked && index !== current)
      problems.error(place, `Both "${all[current]!.name}" and "${name}" are current.`, 'Keep one "current: true".');
    if (url && (index === current || roots || git))
      problems.error(
        place,
        `The version "${name}" has a "url", so it cannot be the current one or have pages here.`,
        index === current ? 'Give another "current: true".' : 'Remove "url", or "roots" and "git".',
      );
    if (!path) problems.error(place, `Nothing of the name "${name}" can stand in a URL.`, 'Give it a "path".');
    const status = index < current ? "unreleased" : index > current ? "old" : "current";
    return [
      {
        name,
        label,
        path: path || "-",
        status,
        roots,
        git,
        url: index === current ? undefined : url,
        variables: toValues(given.variables),
        place,
      },
    ];
  });
}

/** Leaves out each that has the key of an earlier one. */
function distinct<T extends { place: Place }>(
  all: T[],
  keyOf: (each: T) => string | undefined,
  report: (each: T, earlier: T) => void,
) {
  return all.filter((each) => {
    const first = all.find((other) => keyOf(other) === keyOf(each))!;
    if (first === each || keyOf(each) === undefined) return true;
    report(each, first);
    return false;
  });
}

export function readPlan({ value, placeOf }: LocatedValue, problems: Problems): Plan | undefined {
  if (!isFields(value))
    return void problems.error(
      placeOf([]),
      "The file exports no editions.",
      'Write: export default { languages: ["en", "fr"] };',
    );
  // An item of a list is found by its name, after the names of those before it.
  const placeIn = ([list, index, ...rest]: readonly PropertyKey[]) => {
    const items = typeof index === "number" ? asList(value[String(list)]).slice(0, index + 1) : [];
    return placeOf([
      list!,
      ...items.map((item) => String(valueAt(item, "tag") ?? valueAt(item, "name") ?? item)),
      ...rest,
    ]);
  };
  const given = validate(schema, value, { what: "key", keys: KEYS, placeOf: placeIn }, problems);
  if (!given) return undefined;

  const listed = given.languages.flatMap((each, index) => toLanguage(each, placeIn(["languages", index]), problems));
  const once = distinct(
    listed,
    ({ tag }) => tag,
    ({ tag, place }) => problems.error(place, `The language "${tag}" is listed twice.`, "Remove one."),
  );
  const languages = distinct(
    once,
    ({ prefix }) => prefix,
    ({ tag, prefix, place }, earlier) =>
      problems.error(
        place,
        `The languages "${earlier.tag}" and "${tag}" both have the prefix /${prefix}/.`,
        'Give one another "folder".',
      ),
  );
  const all = toVersions(given.versions, (index) => placeIn(["versions", index]), problems);
  // The current one first, so that it is the one to stay.
  const kept = distinct(
    all.toSorted((a, b) => Number(b.status === "current") - Number(a.status === "current")),
    ({ path, url }) => (url ? undefined : path),
    ({ name, path, place }, earlier) =>
      problems.error(
        place,
        `The versions "${earlier.name}" and "${name}" both have the prefix /${path}/.`,
        'Give one another "path".',
      ),
  );
  for (const { name, path, place } of kept.filter(
    (each) => !each.url && languages.some(({ prefix }) => prefix === each.path),
  ))
    problems.error(
      place,
      `The version "${name}" and a language both have the prefix /${path}/.`,
      'Give the version another "path".',
    );
  return { languages, versions: all.filter((each) => kept.includes(each)) };
}
