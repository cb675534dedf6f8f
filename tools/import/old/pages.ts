import {
  asText,
  encodePath,
  isFields,
  linesOf,
  PAGE_EXTENSION,
  Problems,
  splitFrontmatter,
  type Fields,
} from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { plainText } from "../text/parse";
import type { Repository } from "./repository";
import type { OldPage } from "./types";

/** What may stand above a page's title: blank lines, comments, imports, badges and lines of attributes. */
const PREAMBLE =
  /^(?:\s+|<!--[^]*?-->|\{\/\*[^]*?\*\/\}|import\s[^]*?["'];?$|\[?!\[.*$|<(?:a|img|span)\b.*$|\{:.*\}$|\[[^\]]+\]:.*$)/my;

export function headingOf(body: string): string | undefined {
  let rest = body.slice(0, 20_000);
  for (let match; (PREAMBLE.lastIndex = 0), (match = PREAMBLE.exec(rest));) rest = rest.slice(match[0].length);
  const [, marked, underlined, tagged] =
    /^(?:#(?!#)[ \t]*(.+)|(.+)\n=+[ \t]*(?:\n|$)|<h1\b[^>]*>([^]*?)<\/h1>)/.exec(rest) ?? [];
  return plainText((marked ?? underlined ?? tagged ?? "").replace(/\{(?::|\s*[#.]|\/\*)[^{}]*\}\s*$/, ""));
}

/** The first `h1` anywhere in a body. */
export const anyHeadingOf = (body: string): string | undefined =>
  headingOf(
    [...linesOf(body)].find(({ line, language }) => language === undefined && line.startsWith("# "))?.line ?? "",
  );

/** Hugo also takes a bare JSON object for frontmatter. */
function jsonHead(text: string): { fields: Fields; lines: number } | undefined {
  const source = /^\{\s*\n\s*"[^]*?\n\}[ \t]*(?=\n|$)/.exec(text)?.[0];
  try {
    const fields: unknown = JSON.parse(source ?? "");
    return isFields(fields) ? { fields, lines: source!.split("\n").length } : undefined;
  } catch {
    return undefined;
  }
}

function splitHead(
  text: string,
  file: string,
  repository: Repository,
): { fields: Fields; lines: number; isBroken?: boolean } {
  const problems = new Problems();
  const { fields, body } = splitFrontmatter(text, file, problems);
  if (body === text) return jsonHead(text) ?? { fields, lines: 0 };
  for (const { fault, line } of problems.all) repository.report("unreadable", file, fault, line);
  const all = text.split("\n");
  const first = all.findIndex((line) => line.trim() !== "");
  const fence = all[first]!.trim().slice(0, 3);
  const last = all.findIndex((line, index) => index > first && [fence, "..."].includes(line.trimEnd()));
  return { fields, lines: last + 1, isBroken: problems.all.length > 0 };
}

export const madePage = (file: string, path: string, rest: Partial<OldPage> = {}): OldPage => ({
  file,
  path,
  aliases: [],
  fields: {},
  head: "",
  body: "",
  changes: {},
  ...rest,
});

export function readPage(repository: Repository, file: string, path: string): OldPage | undefined {
  const written = repository.written(file);
  if (written === undefined)
    return void repository.report("unreadable", file, "The file is not text, or is too large.");
  const text = written.replace(/\r\n?/g, "\n");
  const { fields, lines, isBroken } = splitHead(text, file, repository);
  const split = (whole: string) => whole.split(/(?<=\n|\r(?!\n))/);
  const body = split(text).slice(lines).join("");
  const head = text.slice(0, text.length - body.length);
  if (isBroken) {
    const title = /^title\s*[:=]\s*["']?(.*?)["']?$/m.exec(head)?.[1] ?? headingOf(body) ?? nameOf(path);
    const comment = head && `<!-- Frontmatter that cannot be read:\n${head.replaceAll("-->", "- ->")}-->\n`;
    return madePage(file, path, {
      fields: { title },
      head: `---\ntitle: ${JSON.stringify(title)}\n---\n`,
      body: comment + body,
    });
  }
  return madePage(file, path, {
    fields,
    head,
    body,
    written: written === text ? undefined : split(written).slice(lines).join(""),
    heading: headingOf(body),
  });
}

/** The Markdown below a folder. `isWanted` takes a path from that folder. */
export const readPages = (
  repository: Repository,
  folder: string,
  isWanted = (_path: string): unknown => true,
): OldPage[] =>
  repository
    .list(folder)
    .filter((path) => PAGE_EXTENSION.test(path) && !posix.basename(path).startsWith(".") && isWanted(path))
    .flatMap((path) => readPage(repository, `${folder}/${path}`, path) ?? []);

export const stemOf = (path: string): string => path.replace(/\.(mdx?|markdown|mdoc)$/i, "");
export const nameOf = (path: string): string => posix.basename(stemOf(path));
/** Empty at the top, where `dirname` gives a dot. */
export const folderOf = (path: string): string => path.replace(/\/?[^/]*$/, "");
export const isIndex = (path: string): boolean => /^(_?index|readme)$/i.test(nameOf(path));
export const isUnderscored = (path: string): boolean => /(^|\/)_/.test(path);
export const joinUrl = (...parts: string[]): string => posix.join("/", ...parts);

/** The frontmatter's title, or else the heading. */
export const titleOf = (page: OldPage): string | undefined => asText(page.fields.title) ?? page.heading;

/** A link from one file to another. */
export const linkBetween = (from: string, to: string): string =>
  encodePath(posix.relative(posix.dirname(from), to).replace(/^(?!\.\.\/)/, "./"));

/** Removes keys that only the old generator read. */
export function dropKeys(page: OldPage, ...keys: string[]): void {
  const folded = keys.map((key) => key.toLowerCase());
  for (const key of Object.keys(page.fields)) if (folded.includes(key.toLowerCase())) page.changes[key] = undefined;
}
