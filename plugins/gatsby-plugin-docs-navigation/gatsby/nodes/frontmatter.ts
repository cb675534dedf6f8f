import { isFields, type Fields } from "../../base/values";
import { BOOLEAN_KEYS, FREE_KEYS, NUMBER_KEYS, TEXT_KEYS } from "../../formats/page-settings";
import type { Model } from "../../model/build";

const DECLARED = [...TEXT_KEYS, ...NUMBER_KEYS, ...BOOLEAN_KEYS];

/** A name that GraphQL accepts. */
export const fieldName = (name: string): string =>
  name
    .replace(/\W/g, "_")
    .replace(/^(?=\d|$)/, "_")
    .replace(/^_{2,}/, "_");

/** Notes the kind of value at each path. Returns false once a path has had two kinds, or cannot be inferred at all. */
function agrees(value: unknown, path: string, kinds: Map<string, string>): boolean {
  if (value == null) return true;
  const kind = Array.isArray(value) ? "list" : typeof value;
  if ((kinds.get(path) ?? kind) !== kind) return false;
  kinds.set(path, kind);
  if (Array.isArray(value)) return value.every((item) => agrees(item, `${path}[]`, kinds));
  return (
    !isFields(value) ||
    Object.entries(value).every(([key, item]) => isInferable(key) && agrees(item, `${path}.${key}`, kinds))
  );
}

const isInferable = (key: string) => !(key in Object.prototype) && !key.includes("___NODE") && /^[\w-]+$/.test(key);

/** Keys that Gatsby would drop because pages disagree on their type. They are offered as JSON. */
export function mixedKeys(models: Model[]): string[] {
  const mixed = new Set(FREE_KEYS);
  const kinds = new Map<string, string>();
  for (const { source } of models.flatMap(({ bodies }) => [...bodies.slots.keys()])) {
    for (const [key, value] of Object.entries(source?.document.frontmatter ?? {})) {
      if (!DECLARED.includes(key) && !(isInferable(key) && agrees(value, key, kinds))) mixed.add(key);
    }
  }
  return [...mixed].sort();
}

/** The frontmatter as it is stored on a node, with the mixed keys out of the way of inference. */
export function storedFrontmatter(frontmatter: Fields, mixed: string[]): Fields {
  const entries = Object.entries(frontmatter).filter(([, value]) => value !== undefined);
  const inferred = Object.fromEntries(entries.filter(([key]) => !mixed.includes(key)));
  return { ...inferred, mixedJson: JSON.stringify(entries.filter(([key]) => mixed.includes(key))) };
}

export function restoredFrontmatter({ mixedJson, ...inferred }: Fields): Fields {
  return { ...inferred, ...Object.fromEntries(JSON.parse(String(mixedJson ?? "[]"))) };
}

export const FRONTMATTER_FIELDS = [
  ...TEXT_KEYS.map((key) => `${key}: String`),
  ...NUMBER_KEYS.map((key) => `${key}: Float`),
  ...BOOLEAN_KEYS.map((key) => `${key}: Boolean`),
].join("\n");
