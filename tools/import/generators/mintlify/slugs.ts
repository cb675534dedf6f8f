// The ids of headings, fields and other parts of a page.
import type { Slugger } from "../../old/types";

const dashed = (text: string, others: RegExp) => text.replace(others, "-").replace(/-{2,}/g, "-").replace(/^-|-$/g, "");
const LEFT_OUT =
  /[?,;:"[\]{}\u200d]|\ufe0e|\ufe0f|\p{Emoji_Modifier}|\p{Emoji_Presentation}|\p{Extended_Pictographic}/gu;

/** Most signs stay in it, and quotes had become typographic ones. */
export const headingId = (text: string): string =>
  dashed(
    text
      .trim()
      .toLowerCase()
      .replace(/(?<=^|[\s(])"/g, "“")
      .replace(/(?<=^|[\s(])'/g, "‘")
      .replaceAll('"', "”")
      .replaceAll("'", "’")
      .replaceAll("...", "…"),
    /[\s.!~*()]/g,
  ).replace(LEFT_OUT, "");

export const slugger: Slugger = () => {
  const counts = new Map<string, number>();
  return (text) => {
    const id = headingId(text);
    const count = counts.set(id, (counts.get(id) ?? 0) + 1).get(id)!;
    return count > 1 ? `${id}-${count}` : id;
  };
};

/** For an accordion and a field. */
export const plainId = (text: string): string =>
  dashed(text.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("&", " and ").toLowerCase(), /[^a-z\d]/g);

export const fieldId = (name: string): string =>
  plainId(`param-${name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-rt-z])|(?<=[A-Z]{2})(?=\d)/g, " ")}`);
