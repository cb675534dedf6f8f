// Jinja's tags as a tree.
import type { Range } from "../../text/parse";

export interface JinjaTag extends Range {
  source: string;
  /** Empty for `{{ }}`. */
  name: string;
  rest: string;
}

/** An `if` with each `elif` and `else`, or a `for`. */
export interface JinjaBlock {
  branches: { tag: JinjaTag; nodes: JinjaNode[] }[];
  end?: JinjaTag;
}

export type JinjaNode = string | JinjaTag | JinjaBlock;

const TOKEN = new RegExp(
  [
    String.raw`\{%-? *raw *-?%\}(?<raw>[^]*?)\{%-? *endraw *-?%\}`,
    String.raw`\{#\s[^]{0,5000}?#\}`,
    String.raw`\{\{-?\s*(?<value>[^{}\n]{1,300}?)\s*-?\}\}`,
    String.raw`\{%[-+]?\s*(?<name>[\w-]*\w)(?<rest>[^%]{0,500}?)-?%\}`,
  ].join("|"),
  "g",
);
const MOST_DEPTH = 30;

/** A comment is a tag with the name "#". */
export function parseJinja(text: string): JinjaNode[] {
  const top: JinjaNode[] = [];
  const open: JinjaBlock[] = [];
  const add = (node: JinjaNode) => (open.at(-1)?.branches.at(-1)!.nodes ?? top).push(node);
  let [taken, trims] = [0, false];
  const addText = (end: number, trimsEnd: boolean) => {
    const part = trims ? text.slice(taken, end).trimStart() : text.slice(taken, end);
    add(trimsEnd ? part.trimEnd() : part);
  };
  for (const { 0: source, index: start, groups } of text.matchAll(TOKEN)) {
    const { raw, value, name = value ? "" : "#", rest = value ?? "" } = groups!;
    addText(start, source[2] === "-");
    [taken, trims] = [start + source.length, source.at(-3) === "-"];
    const tag = { source, name, rest: rest.trim(), start, end: taken };
    const block = open.at(-1);
    if (raw !== undefined) add(raw);
    else if (/^(if|for)$/.test(name) && open.length < MOST_DEPTH) {
      const own = { branches: [{ tag, nodes: [] }] };
      add(own);
      open.push(own);
    } else if (block && /^(elif|else)$/.test(name)) block.branches.push({ tag, nodes: [] });
    else if (block && name === `end${block.branches[0]!.tag.name}`) open.pop()!.end = tag;
    else add(tag);
  }
  addText(text.length, false);
  return top;
}
