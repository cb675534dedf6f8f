// Values as code, for the files that a tool writes.

/** As a person would write it: one line for what fits on one. */
export function toCode(value: unknown, isJson = false, margin = ""): string {
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  const keyOf = (key: string) =>
    !isJson && /^[a-z]\w*$/i.test(key) ? key : key === "__proto__" && !isJson ? `["${key}"]` : JSON.stringify(key);
  const inner = (each: unknown) => toCode(each, isJson, `${margin}  `);
  const parts = Array.isArray(value)
    ? value.map(inner)
    : Object.entries(value).flatMap(([key, each]) => (each === undefined ? [] : `${keyOf(key)}: ${inner(each)}`));
  const [start, end] = Array.isArray(value) ? "[]" : "{}";
  const line = Array.isArray(value) || parts.length === 0 ? start + parts.join(", ") + end : `{ ${parts.join(", ")} }`;
  return line.length + margin.length < 100 && !line.includes("\n")
    ? line
    : `${start}\n${parts.map((part) => `${margin}  ${part}`).join(",\n")}${isJson ? "" : ","}\n${margin}${end}`;
}

/** As `npm run lint` wants it, if the site has Prettier. */
export async function formatted(text: string, file: string): Promise<string> {
  try {
    const prettier = await import("prettier");
    return await prettier.format(text, { ...(await prettier.resolveConfig(file)), filepath: file });
  } catch {
    return text;
  }
}
