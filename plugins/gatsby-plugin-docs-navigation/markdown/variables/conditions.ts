// `<!--@if: name-->`, `<!--@else-->` and `<!--@end-->`. They act on the text of one file, before its includes are read.
import type { Place, Problems } from "../../base/problems";
import { isTrue, type Value } from "../../formats/variables";
import { CODE_SPAN, directiveLines, isInIndentedBlock } from "../parsing/literal-text";
import type { NumberedLine } from "../includes/regions";
import { NAME } from "./marks";

/** What conditions ask of the variables. */
export interface Facts {
  /** Whether a comment with this name is meant for us. A site may have such comments from before it had variables. */
  isMeant(name: string): boolean;
  /** False for a name that is not defined. */
  valueOf(name: string): Value;
  /** The repair for a name that is defined nowhere. */
  doubtOf(name: string): string | undefined;
}

const DIRECTIVE = new RegExp(
  String.raw`${CODE_SPAN}|<!--\s*@(?<word>if(?=\s*:)|else(?:if)?\b|elif\b|end(?=\s*-->))\s*:?(?<rest>(?:(?!<!--).)*?)-->`,
  "g",
);
const CONDITION = new RegExp(
  String.raw`^(?:(?<not>!)\s*(?=[^=]*$))?(?<name>${NAME})(?:\s*==\s*(?:"(?<double>[^"]*)"|'(?<single>[^']*)'))?$`,
  "u",
);
const FIRST_NAME = new RegExp(NAME, "u");
const QUOTES = /^[\s>]*/;
const EMPTY_ITEM = /^[\s>]*([-*+]|\d+[.)])\s*$/;

export const mayHaveConditions = (text: string): boolean => /<!--\s*@(if|else|end)\b/.test(text);

const COMMENTS = new RegExp(String.raw`<!--\s*@if\s*:\s*!?\s*(${NAME})`, "gu");
export const conditionNames = (text: string): string[] => Array.from(text.matchAll(COMMENTS), ([, name]) => name!);

interface Block {
  place: Place;
  /** Whether the conditions around it keep it. */
  isReached: boolean;
  /** Whether to keep each branch that is still to come, this one first. Unset for comments that are not ours. */
  branches?: boolean[];
}

function branchesOf(condition: string, place: Place, facts: Facts, problems: Problems): Block["branches"] {
  const { not, name, double, single } = CONDITION.exec(condition)?.groups ?? {};
  const first = name ?? FIRST_NAME.exec(condition)?.[0] ?? "";
  if (!facts.isMeant(first))
    return void problems.advise(
      place,
      `This is only a comment, and what follows it is shown, because there is no variable "${first}".`,
      "To make it a condition, define the name in variables.ts.",
    );
  if (!name) {
    const fault = `The condition "${condition}" cannot be read, so all up to its end is left out.`;
    problems.advise(place, fault, 'Write name, !name or name == "text". To ask for two, put one inside the other.');
    return [false, false];
  }
  const [value, wanted, doubt] = [facts.valueOf(name), double ?? single, facts.doubtOf(name)];
  if (doubt) problems.advise(place, `There is no variable "${name}", so it counts as false.`, doubt);
  const holds = wanted === undefined ? isTrue(value) !== Boolean(not) : value === wanted;
  return [holds, !holds];
}

/** The same lines without what is dropped. One of which nothing is left is marked, so that a table or a list goes on. */
export function applyConditions(
  lines: NumberedLine[],
  { file, isMdx }: { file: string; isMdx: boolean },
  facts: Facts,
  problems: Problems,
): NumberedLine[] {
  const open: Block[] = [];
  const isKeeping = () => {
    const { isReached = true, branches = [true] } = open.at(-1) ?? {};
    return isReached && branches[0] === true;
  };

  /** Returns whether the comment is ours. */
  function follow(word: string, rest: string, place: Place): boolean {
    if (word === "if") open.push({ place, isReached: isKeeping(), branches: branchesOf(rest, place, facts, problems) });
    const { branches } = (word === "end" ? open.pop() : open.at(-1)) ?? { branches: null };
    if (branches === null && facts.isMeant(""))
      problems.advise(place, `This "@${word}" follows no condition.`, 'Start one with "<!--@if: name-->".');
    if (!branches || word === "if" || word === "end") return Boolean(branches);
    branches.shift();
    if (word !== "else" || rest || branches.length === 0) {
      const fault = 'A condition has one plain "@else", so all from here to its end is left out.';
      problems.advise(place, fault, 'Put another "<!--@if: name-->" inside the "<!--@else-->".');
      branches.length = 0;
    }
    return true;
  }

  // MDX has no indented code.
  const acts = directiveLines(lines, isMdx ? () => false : isInIndentedBlock);
  const result = lines.map((source, index): NumberedLine => {
    const dropped = { ...source, text: "", isDropped: true };
    const hasDirectives = source.text.includes("<!--") && acts(index);
    let [text = ""] = QUOTES.exec(source.text)!;
    let taken = text.length;
    for (const { 0: comment, index: at, groups } of hasDirectives ? source.text.matchAll(DIRECTIVE) : []) {
      const wasKeeping = isKeeping();
      if (!groups!.word || !follow(groups!.word, groups!.rest!.trim(), { file, line: source.line })) continue;
      if (wasKeeping) text += source.text.slice(taken, at);
      taken = at + comment.length;
    }
    if (!/\S/.test(source.text.slice(0, taken).replace(QUOTES, ""))) return isKeeping() ? source : dropped;
    if (isKeeping()) text += source.text.slice(taken);
    const isEmpty = text.replace(QUOTES, "") === "" || (EMPTY_ITEM.test(text) && /@end\s*-->\s*$/.test(source.text));
    return isEmpty ? dropped : { ...source, text };
  });
  for (const { place } of open.filter(({ branches }) => branches))
    problems.advise(place, "This condition has no end, so it reaches to the end of the file.", 'Add "<!--@end-->".');
  return result;
}
