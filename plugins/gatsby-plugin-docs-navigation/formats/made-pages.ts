// Checks what a maker returns.
import { z } from "zod";
import { LIMITS, tooDeep } from "../base/limits";
import type { Place, Problems } from "../base/problems";
import { isFields } from "../base/values";
import type { MadeBody, MadePages, MadeRow } from "../types";
import { validate } from "./validate";

const isNode = (node: unknown): boolean =>
  typeof node === "string" ||
  (Array.isArray(node) &&
    typeof node[0] === "string" &&
    (node[1] === null || isFields(node[1])) &&
    node.slice(2).every(isNode));

const isFinite = (nodes: unknown[]) => !tooDeep<unknown>(nodes, (node) => (Array.isArray(node) ? node : undefined));

const body = z.custom<MadeBody>(
  (given) => typeof given === "string" || (Array.isArray(given) && isFinite(given) && given.every(isNode)),
  `expected Markdown, or a list of nodes such as ["p", null, "Text"], at most ${LIMITS.depth} deep`,
);

const row: z.ZodType<MadeRow> = z.strictObject({
  path: z.string().optional(),
  title: z.string().optional(),
  collapsed: z.boolean().optional(),
  get rows() {
    return z.array(row).optional();
  },
});

const page = z.strictObject({
  path: z.string(),
  id: z.union([z.string(), z.array(z.string())]).optional(),
  frontmatter: z.record(z.string(), z.unknown()).optional(),
  body,
});

const schema = z.strictObject({ pages: z.array(page), sidebar: z.array(row).optional(), body: body.optional() });

const KEYS = [...Object.keys(schema.shape), ...Object.keys(page.shape), "title", "collapsed", "rows"];

export const readMadePages = (given: unknown, place: Place, problems: Problems): MadePages | undefined =>
  validate(schema, given, { what: "maker's key", keys: KEYS, placeOf: () => place }, problems);
