// Definition lists and abbreviations, as in PHP Markdown Extra and the parsers that follow it.
import { literally } from "gatsby-plugin-docs-navigation/tools";
import type { Conversion } from "./conversion";
import { applyEdits, block, dedent, editOf, indentOf, replaceInProse, trimLines } from "./edits";
import { inCode, nodesOf, parse, rangeOf, sourceOf } from "./parse";
import { around, tag } from "./write";

const element = (name: string, text: string) =>
  /[^\p{L}\p{N} ,.:;'()/-]/u.test(text) ? around(name, text) : `<${name}>${text}</${name}>`;

/** `convert` is for what a definition holds, where that is not CommonMark yet. */
export function definitionLists(
  text: string,
  conversion: Conversion,
  convert = (inner: string) => definitionLists(inner, conversion),
): string {
  if (!/^ *: +\S/m.test(text)) return text;
  const lines = text.split("\n");
  const starts = [0];
  for (const line of lines) starts.push(starts.at(-1)! + line.length + 1);
  const isInCode = inCode(text);
  const isDefinition = (index: number) =>
    /^ *: +\S/.test(lines[index] ?? "") && !isInCode(starts[index]! + indentOf(lines[index]!));
  const isTerm = (index: number) => /^ *(?![#>|<]|[-*+] |\d+\. |```|~~~|:)\S/.test(lines[index] ?? "");
  const lists: { start: number; end: number; parts: string[] }[] = [];

  for (let index = 0; index < lines.length; index++) {
    if (!isDefinition(index)) continue;
    const last = lists.at(-1);
    let first = lines[index - 1]?.trim() ? index : index - 1;
    const after = first;
    while (first - 1 >= (last?.end ?? 0) && isTerm(first - 1)) first--;
    const follows = last !== undefined && lines.slice(last.end, first).every((line) => !line.trim());
    if (first === after && !follows) continue;
    const margin = indentOf(lines[index]!);
    let end = index + 1;
    // A line that is not indented goes on with the paragraph, unless it is the next term.
    const isLazy = (at: number) =>
      lines[at - 1]!.trim() !== "" && isTerm(at) && !isDefinition(at + 1) && !/^ *\{[:.]/.test(lines[at]!);
    for (let at = end; at < lines.length; at++) {
      if (!lines[at]!.trim()) continue;
      if (indentOf(lines[at]!) <= margin && !isLazy(at)) break;
      end = at + 1;
    }
    const rest = lines.slice(index + 1, end).map((line) => line.slice(Math.min(indentOf(line), margin + 4)));
    const body = trimLines(`${lines[index]!.replace(/^ *: +/, "")}\n${dedent(rest.join("\n"))}`);
    const parts = [
      ...lines.slice(first, after).map((term) => element("dt", term.trim())),
      element("dd", convert(body)),
    ];
    if (follows) Object.assign(last, { end }).parts.push(...parts);
    else lists.push({ start: first, end, parts });
    index = end - 1;
  }
  return applyEdits(
    text,
    lists.flatMap(({ start, end, parts }) =>
      editOf(
        { start: starts[start]! + indentOf(lines[start]!), end: starts[end]! - 1 },
        conversion.did("definition lists", block(["<dl>", ...parts, "</dl>"].join("\n"))),
      ),
    ),
  );
}

/** `*[HTML]: Hyper Text…`. The first use of each in a paragraph of the page gets its meaning. `shared` holds the site's own. */
export function abbreviations(text: string, conversion: Conversion, shared = ""): string {
  const DEFINITION = /^\*\[([^\]\n]+)\] ?:[ \t]*(.*)\n?/gm;
  const meanings = new Map([...shared.matchAll(DEFINITION)].map(([, word, meaning]) => [word!, meaning!]));
  const own = new Map<string, string>();
  const marked = replaceInProse(text, DEFINITION, ([line, word, meaning]) => {
    meanings.set(word!, meaning!);
    own.set(word!, line);
    return `\ufdda${word}\ufdda\n`;
  });
  if (meanings.size === 0) return text;
  const words = new RegExp(
    `(?<![\\w\\ufdda/:-])(${[...meanings.keys()]
      .sort((a, b) => b.length - a.length)
      .map(literally)
      .join("|")})(?![\\w\\ufdda/-])`,
    "g",
  );
  const edits = nodesOf(parse(marked))
    .flatMap((node) => (node.type === "paragraph" ? node.children.filter((child) => child.type === "text") : []))
    .flatMap((node) =>
      [...sourceOf(marked, node).matchAll(words)].flatMap(({ 0: word, index }) => {
        const [start, title] = [rangeOf(node).start + index, meanings.get(word)];
        if (!title || /^[\s>]*:::/.test(marked.slice(marked.lastIndexOf("\n", start) + 1, start))) return [];
        meanings.delete(word);
        own.delete(word);
        return editOf(
          { start, end: start + word.length },
          conversion.did("abbreviations", `${tag("abbr", { title })}${word}</abbr>`),
        );
      }),
    );
  // One that no paragraph uses keeps its meaning in a comment.
  return applyEdits(marked, edits).replace(/\ufdda(.*)\ufdda\n/g, (_, word: string) =>
    own.has(word) ? `${conversion.aside(own.get(word)!)}\n` : "",
  );
}
