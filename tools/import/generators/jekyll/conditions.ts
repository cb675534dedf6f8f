// Liquid's `if` and `unless` on one value of the site or the page stay conditions.
import { isSeparable, withGap, type Branching } from "../../text/conditions";
import type { Conversion } from "../../text/conversion";
import { applyEdits, type Edit } from "../../text/edits";
import { surroundingsIn } from "../../text/surroundings";
import { condition, ELSE, END, type Value } from "../../text/variables";

const TAG = /\{%-?\s*(raw|comment)\s*-?%\}[^]*?\{%-?\s*end\1\s*-?%\}|\{%-?\s*(?<name>\w+)(?<rest>[^%]*?)-?%\}/g;
const SIMPLE_TEST = /^(?<path>(?:site|page)\.[\w.]+)(?: *== *(["'])(?<text>[\w .+/-]*)\2)?$/;
/** The tags that have an `else` or an end of their own. */
const OPENS = /^(if|unless|case|for|capture|highlight)$/;

interface LiquidTag extends Branching {
  name: string;
  rest: string;
}

/** Each `if` and `unless` with its other tags, but those whose text is worked on afterwards. */
function choicesIn(text: string): LiquidTag[][] {
  const [all, open]: LiquidTag[][][] = [[], []];
  for (const { 0: source, index: start, groups } of text.matchAll(TAG)) {
    const { name = "", rest = "" } = groups!;
    const tag = { source, name, rest: rest.trim(), start, end: start + source.length };
    if (OPENS.test(name)) open!.push([tag]);
    else if (/^(else|elsif)$/.test(name)) open!.at(-1)?.push(tag);
    else if (name === `end${open!.at(-1)?.[0]!.name}`) {
      const tags = [...open!.pop()!, tag];
      if (/^end(if|unless)$/.test(name) && open!.every(([outer]) => /^(if|unless)$/.test(outer!.name))) all!.push(tags);
    }
  }
  return all!;
}

/** `lookUp` gives undefined for a value that only Jekyll knows. */
export function keepConditions(
  text: string,
  conversion: Conversion,
  lookUp: (path: string) => Value | undefined,
): string {
  const choices = choicesIn(text);
  if (choices.length === 0) return text;
  const around = surroundingsIn(text);
  const edits = choices.flatMap((tags): Edit[] => {
    const isNegated = tags[0]!.name === "unless";
    const { path, text: wanted } = SIMPLE_TEST.exec(tags[0]!.rest)?.groups ?? {};
    const own = path === undefined ? undefined : lookUp(path);
    if (!own || tags.some(({ name, source }) => name === "elsif" || /%-|-%/.test(source))) return [];
    // In Liquid only nil and false are false.
    const differs =
      wanted === undefined ? own.value === "" || own.value === 0 : isNegated || typeof own.value !== "string";
    if (differs || !isSeparable(text, around, tags)) return [];
    const test = wanted === undefined ? `${isNegated ? "!" : ""}${own.name}` : `${own.name} == "${wanted}"`;
    const start = condition(conversion, own, test);
    if (!start) return [];
    return tags.map((tag, index) => ({
      start: tag.start,
      end: tag.end,
      text: withGap(index === 0 ? start : tag.name === "else" ? ELSE : END, text, around, tag),
    }));
  });
  return applyEdits(text, edits);
}
