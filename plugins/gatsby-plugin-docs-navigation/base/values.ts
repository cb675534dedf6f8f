// Authors write the same value in many ways. These read what was meant, or return undefined.

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function asText(value: unknown): string | undefined {
  const isScalar = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  return (isScalar && String(value).replace(/\s+/g, " ").trim()) || undefined;
}

export function asNumber(value: unknown): number | undefined {
  const number = typeof value === "string" && /^\s*[+-]?(\d+\.?\d*|\.\d+)\s*$/.test(value) ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

export function asBoolean(value: unknown): boolean | undefined {
  const word = asText(value)?.toLowerCase() ?? "";
  return /^(true|yes|on|1)$/.test(word) ? true : /^(false|no|off|0)$/.test(word) ? false : undefined;
}

export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : value == null ? [] : [value]);

/** The same fields with the known keys in their own letter case, however the author wrote them. */
export function withKnownCase(fields: Fields, known: readonly string[]): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => {
      const match = known.find((name) => name.toLowerCase() === key.trim().toLowerCase());
      return [match === undefined || Object.hasOwn(fields, match) ? key : match, value];
    }),
  );
}

/** Follows a path such as `fields.slug`. */
export const valueAt = (value: unknown, path: string): unknown =>
  path
    .split(".")
    .filter(Boolean)
    .reduce((inner, key) => (isFields(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined), value);

/** The source of a pattern that matches just this text. */
export const literally = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
