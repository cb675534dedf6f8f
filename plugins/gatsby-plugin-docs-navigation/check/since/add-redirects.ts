// Writes old URLs into a page's frontmatter. A library would write the rest again in its own style, so this only inserts.
import { isDeepStrictEqual } from "node:util";
import { Problems } from "../../base/problems";
import { asList, withKnownCase } from "../../base/values";
import { decode } from "../../formats/decode";
import { splitFrontmatter } from "../../formats/frontmatter";
import { openForEditing, type Line } from "./editing";

const KEY = "redirect_from";
const ENTRY = /^(?<start>(?:.*[{,])?\s*["']?redirect_from["']?\s*[:=]\s*)(?<value>.*?)(?<comment>\s*(?:(?<=\s)#.*)?)$/i;
const LIST_ITEM = /^\s*-\s+/;
const PLAIN_PATH = /^[\w/.-]+$/;

/** Each way in which the paths might go in. */
function* attempts(lines: Line[], paths: string[]): Generator<Line[]> {
  const end = lines[0]!.end || "\n";
  const inserted = (at: number, ...texts: string[]) => lines.toSpliced(at, 0, ...texts.map((text) => ({ text, end })));
  const changed = (at: number, text: string) => lines.with(at, { ...lines[at]!, text });
  const quoted = paths.map((path) => JSON.stringify(path));
  const plain = paths.map((path, at) => (PLAIN_PATH.test(path) ? path : quoted[at]!));
  const spellings = [plain, quoted].map((all) => all.join(", "));

  const opening = lines.findIndex(({ text }) => text.trim() !== "");
  const closing = lines.findIndex(({ text }, at) => at > opening && /^(---|\+\+\+|\.\.\.)\s*$/.test(text));
  for (const [at, { text }] of lines.slice(0, Math.max(closing, 0)).entries()) {
    const { start, value = "", comment } = ENTRY.exec(text)?.groups ?? {};
    if (start === undefined) continue;
    const next = lines.findIndex((line, index) => index > at && /^\s*[^\s#]/.test(line.text));
    const [dash] = LIST_ITEM.exec(lines[next]!.text) ?? [];
    if (!value && dash) yield inserted(next, ...plain.map((path) => dash + path));
    for (const list of spellings) {
      const from = value ? at : next;
      const bracket = lines[from]!.text.indexOf("[", value ? start.length : 0) + 1;
      const [before, after] = [lines[from]!.text.slice(0, bracket), lines[from]!.text.slice(bracket)];
      if (bracket > 0)
        yield changed(from, before + list + (/^\s*\]/.test(after) ? "" : after.trim() ? ", " : ",") + after);
      const [, one, comma] = /^(.*?)(,?)$/.exec(value)!;
      yield changed(
        at,
        `${start.replace(/(?<=:)$/, " ")}[${one ? `${list}, ${one}` : list}]${comma}${comment!.replace(/^#/, " #")}`,
      );
    }
  }
  const first = lines.findIndex(({ text }, at) => at > opening && /^\s*[^\s#]/.test(text));
  const [indent] = /^\s*/.exec(lines[first]?.text ?? "")!;
  // `aliases` does the same, for when `redirect_from` has a form that cannot be added to.
  for (const key of closing > 0 ? [KEY, "aliases"] : []) {
    yield inserted(closing, `${indent}${key}: [${spellings[0]}]`);
    // In TOML, a key below a table would be that table's.
    for (const at of [closing, opening + 1]) yield inserted(at, `${key} = [${spellings[1]}]`);
    yield changed(
      first,
      lines[first]!.text.replace("{", () => `{ "${key}": [${spellings[1]}],`),
    );
  }
  yield inserted(0, "---", `${KEY}: [${spellings[0]}]`, "---", ...(opening < 0 ? [] : [""]));
}

/** What a page says, with its redirects apart. */
function meaningOf(bytes: Buffer) {
  const problems = new Problems();
  const { fields, body } = splitFrontmatter(decode(bytes, "", problems) ?? "", "", problems);
  const { [KEY]: own, aliases, ...others } = withKnownCase(fields, [KEY, "aliases"]);
  const rest = { others, body: body.replace(/^\n+/, ""), faults: problems.all.map(({ fault }) => fault) };
  return { redirects: [...asList(own), ...asList(aliases)], rest };
}

/** The file with the paths, if there is a way that changes nothing else that it says. */
export function withRedirects(bytes: Buffer, paths: string[]): Buffer | undefined {
  const file = openForEditing(bytes);
  if (!file) return undefined;
  const written = file.isUnicode ? paths : paths.map((path) => path.replace(/\P{ASCII}+/gu, encodeURI));
  const { redirects, rest } = meaningOf(bytes);
  const wanted = { redirects: [...written, ...redirects].sort(), rest };
  for (const lines of attempts(file.lines, written)) {
    const result = meaningOf(file.toBytes(lines));
    if (isDeepStrictEqual({ ...result, redirects: result.redirects.sort() }, wanted)) return file.toBytes(lines);
  }
  return undefined;
}
