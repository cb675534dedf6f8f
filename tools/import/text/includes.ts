import { LIMITS, PAGE_EXTENSION, Problems, splitFrontmatter } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import type { Conversion } from "./conversion";

export interface Included {
  file: string;
  text: string;
}

const budgets = new WeakMap<Conversion, number>();

/** The first of the files that can be included, or else a comment that says why none can. `above` are those being included. */
export function findIncluded(
  paths: string[],
  directive: string,
  conversion: Conversion,
  above: string[] = [],
): Included | string {
  const { repository } = conversion;
  const file = repository.find(...paths);
  const text = file && repository.text(file);
  const left = (budgets.get(conversion) ?? LIMITS.fileBytes) - (text?.length ?? 0) - 200;
  budgets.set(conversion, left);
  const reason = !file
    ? (repository.refusal(posix.normalize(paths[0] ?? "")) ?? "there is no such file")
    : text === undefined
      ? "it is not text, or is too large"
      : above.filter((each) => each === file).length > 1 || above.length > 10
        ? "it leads back to itself"
        : left < 0 && "the page would be too large";
  return reason
    ? conversion.leave("include", directive, reason)
    : conversion.did("includes", { file: file!, text: text!.replace(/\n$/, "") });
}

/** Lines count from 1, and an open end is undefined. */
export const linesBetween = (text: string, from = 1, to?: number): string =>
  text
    .split("\n")
    .slice(Math.max(0, from - 1), to)
    .join("\n");

export function withoutFrontmatter(text: string): string {
  const { body } = splitFrontmatter(text, "", new Problems());
  return body === text ? text : body.replace(/^\n+/, "");
}

export const languageOf = (file: string): string => posix.extname(file).slice(1).toLowerCase() || "text";

const UNFIT_PATH = /[{}#[\]]|(^|\/)(\.|node_modules\/|table-of-contents|_category_)/;

/** Whether the plugin could include a copy of the file as code. */
export const mayStayTied = (file: string, { repository }: Conversion): boolean =>
  !PAGE_EXTENSION.test(file) && !UNFIT_PATH.test(posix.relative(repository.top, file));

/**
 * A code block that stays tied to its file. `part` is a region or lines, and `text` what to write in the file's place.
 * Undefined where the plugin could not include it, and the code must stand in the page.
 */
export function snippet(
  conversion: Conversion,
  file: string,
  info: string,
  part = "",
  text?: string,
): string | undefined {
  if (!mayStayTied(file, conversion) || /[{}[\]]/.test(info)) return undefined;
  return `<<< ${conversion.use(file, text)}${part && `#${part}`}${info && info !== languageOf(file) ? ` {${info}}` : ""}`;
}
