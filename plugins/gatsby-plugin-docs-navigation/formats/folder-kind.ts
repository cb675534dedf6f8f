// The keys that say how a folder lists its pages. Authors may use these names for their own ends, so a value of
// another shape does nothing.
import { withKnownCase, type Fields } from "../base/values";
import type { Category } from "../types";

export type FolderKind = Pick<Category, "blog" | "sort">;

export const FOLDER_KIND_KEYS = ["blog", "sort"] as const;

const FLAGS = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));
const ORDERS = ["ascending", "descending"] as const;

const wordOf = (value: unknown) =>
  typeof value === "string" || typeof value === "boolean" ? String(value).trim().toLowerCase() : "";

export function readFolderKind(fields: Fields): FolderKind {
  const { blog, sort } = withKnownCase(fields, FOLDER_KIND_KEYS);
  return { blog: FLAGS.get(wordOf(blog)), sort: ORDERS.find((order) => order === wordOf(sort)) };
}
