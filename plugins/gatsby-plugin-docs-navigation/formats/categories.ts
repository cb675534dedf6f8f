import { getNodeValue } from "jsonc-parser";
import { z } from "zod";
import { didYouMean, nearest } from "../base/nearest";
import type { LocatedValue, Place, Problems } from "../base/problems";
import { asBoolean, asNumber, asText, isFields, valueAt, withKnownCase } from "../base/values";
import type { Category } from "../types";
import { FOLDER_KIND_KEYS, readFolderKind } from "./folder-kind";
import { readJson } from "./json";
import { validate } from "./validate";
import { readYaml } from "./yaml";

export interface FolderSettings extends Category {
  description?: string;
  place: Place;
}

const category = z.object({
  name: z.string().optional(),
  id: z.union([z.string(), z.number()]).optional(),
  priority: z.preprocess((value) => asNumber(value) ?? value, z.number().optional()).optional(),
  collapsed: z.boolean().optional(),
  badge: z.string().optional(),
  tree: z.union([z.boolean(), z.string()]).optional(),
});
const KEYS = [...Object.keys(category.shape), ...FOLDER_KIND_KEYS];

/** Reads what `categories.ts` exports, by folder path as the author wrote it. */
export function readCategories({ value, placeOf }: LocatedValue, problems: Problems): Map<string, FolderSettings> {
  const categories = new Map<string, FolderSettings>();
  if (!isFields(value)) {
    problems.error(
      placeOf([]),
      "The file exports no categories.",
      'Write: export default { guides: { name: "Guides" } };',
    );
    return categories;
  }
  for (const [folder, written] of Object.entries(value)) {
    const given = isFields(written) ? withKnownCase(written, KEYS) : written;
    for (const key of isFields(given) ? Object.keys(given).filter((name) => !KEYS.includes(name)) : []) {
      const repair = didYouMean(nearest(key, KEYS), `Use one of: ${KEYS.join(", ")}.`);
      problems.warn(placeOf([folder, key]), `The key "${key}" has no effect.`, repair);
    }
    const fields = isFields(given) ? given : {};
    const kind = readFolderKind(fields);
    for (const key of FOLDER_KIND_KEYS.filter((name) => fields[name] != null && kind[name] === undefined)) {
      const repair = key === "blog" ? "Write true or false." : 'Write "descending" or "ascending".';
      problems.warn(placeOf([folder, key]), `The key "${key}" has no effect.`, repair);
    }
    const subject = { what: "key", keys: KEYS, placeOf: (path: readonly PropertyKey[]) => placeOf([folder, ...path]) };
    const settings = validate(category, given, subject, problems);
    if (settings) categories.set(folder, { ...settings, ...kind, place: placeOf([folder]) });
  }
  return categories;
}

/** Reads a `_category_.json` or `.yml`. */
export function readCategoryFile(text: string, file: string, problems: Problems): FolderSettings | undefined {
  const place = { file, line: 1 };
  if (text.trim() === "") return undefined;
  const json = /\.json$/i.test(file) ? readJson(text, file, problems) : null;
  const given: unknown = json === null ? readYaml(text, place, problems)?.fields : json && getNodeValue(json.root);
  if (given === undefined) return undefined;
  if (!isFields(given))
    return void problems.error(place, "The file holds no keys.", 'Write { "label": "…", "position": 1 }.');
  const known = ["label", "position", "collapsed", "collapsible", "badge", "description", "link"];
  const fields = withKnownCase(given, known);
  for (const key of Object.keys(fields).filter((name) => !known.includes(name))) {
    const meant = nearest(key, known);
    if (meant) problems.warn(place, `The key "${key}" has no effect.`, `Did you mean "${meant}"?`);
  }
  const priority = asNumber(fields.position);
  if (priority === undefined && fields.position != null) {
    problems.warn(place, `"position" is ${JSON.stringify(fields.position)}, so it has no effect.`, "Write a number.");
  }
  return {
    place,
    name: asText(fields.label),
    priority,
    collapsed: asBoolean(fields.collapsible) === false ? false : asBoolean(fields.collapsed),
    badge: asText(fields.badge),
    description: asText(fields.description ?? valueAt(fields, "link.description")),
  };
}
