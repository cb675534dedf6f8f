import type { Problems } from "../../base/problems";
import type { LocatedFields } from "../../formats/yaml";
import { isEscaped, replaceMarks, shown, type Meanings } from "./marks";

/** The title, the description and the labels. A URL must not move with a value. */
const SHOWN_KEY = /^(title|description|navTitle|navigationLabel|sidebar_label|badge)$/i;

export function fillFrontmatter<T extends LocatedFields>(
  front: T,
  meanings: Meanings,
  file: string,
  problems: Problems,
): T {
  const fill = (key: string, text: string) =>
    replaceMarks(text, meanings, (mark) => {
      if (mark.doubt && !isEscaped(mark))
        problems.advise({ file, line: front.lines.get(key.toLowerCase()) ?? 1 }, ...mark.doubt);
      return mark.text === undefined ? mark.source : shown(mark);
    });
  const entries = Object.entries(front.fields).map(([key, value]) => [
    key,
    SHOWN_KEY.test(key) && typeof value === "string" ? fill(key, value) : value,
  ]);
  return { ...front, fields: Object.fromEntries(entries) };
}
