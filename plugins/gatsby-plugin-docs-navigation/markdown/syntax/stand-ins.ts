// Some syntax would be misread by the parser, so private characters stand in for it until there is a tree.

/** Around the number of a `:::` line. */
export const [FENCE_START, FENCE_END] = ["\ue000", "\ue001"];
/** For the braces of a heading's `{#id}` in MDX. */
export const [ID_START, ID_END] = ["\ue002", "\ue003"];
/** Counts as a letter, between punctuation and the asterisks of emphasis. */
export const LETTER = "\ufdd0";

/** Around the number of a formula. */
export const [MATH_START, MATH_END] = ["\ufdd1", "\ufdd2"];

/** Changes every text of a tree: values, URLs, titles and attributes. */
export function mapTexts(tree: object, change: (text: string) => string): void {
  const objects = [tree as Record<string, unknown>];
  for (const object of objects) {
    for (const [key, value] of Object.entries(object)) {
      if (typeof value === "string") object[key] = change(value);
      else if (typeof value === "object" && value && key !== "position" && key !== "data")
        objects.push(value as Record<string, unknown>);
    }
  }
}

export const removeStandIns = (tree: object): void =>
  mapTexts(tree, (text) => text.replaceAll(ID_START, "{").replaceAll(ID_END, "}").replaceAll(LETTER, ""));
