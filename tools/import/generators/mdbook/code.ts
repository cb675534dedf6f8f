import type { Conversion } from "../../text/conversion";
import { block } from "../../text/edits";
import { rewriteFences } from "../../text/fences";
import { argumentsOf } from "../../text/tags";
import { callout } from "../../text/write";

const TEST_WORDS =
  /^(ignore|no_run|should_panic|compile_fail|edition\d+|editable|noplayground|noplaypen|mdbook-runnable|hidelines=.*)$/;

/** Without the words that were for rustdoc and the playground, as in `rust,ignore`. */
export function plainInfo(info: string): string {
  const words = info.split(/[\s,]+/);
  if (!info.includes(",") && !words.some((word) => TEST_WORDS.test(word))) return info;
  return TEST_WORDS.test(words[0]!) ? "rust" : words[0]!;
}

/** Hidden lines are for the compiler, and readers saw them only on request. They stay as a comment below the block. */
export function convertCode(text: string, conversion: Conversion, prefixes: Record<string, unknown>): string {
  return rewriteFences(text, ({ info, code }) => {
    if (/^admonish\b/.test(info)) {
      const args = argumentsOf(info.slice("admonish".length));
      const folds = args.collapsible === "true" ? "closed" : undefined;
      return {
        whole: conversion.did(
          "callouts",
          block(
            callout(
              args.type ?? args[0] ?? "note",
              args.title ?? args[1],
              convertCode(code, conversion, prefixes),
              folds,
            ),
          ),
        ),
      };
    }
    const language = plainInfo(info);
    const prefix =
      /hidelines=([^\s,]+)/.exec(info)?.[1] ??
      (Object.hasOwn(prefixes, language) ? String(prefixes[language]) : undefined);
    const isHidden = (line: string) =>
      prefix ? line.trimStart().startsWith(prefix) : language === "rust" && /^\s*#( |$)/.test(line);
    const lines = code.split("\n");
    const shown = lines
      .filter((line) => !isHidden(line))
      .map((line) => (language === "rust" ? line.replace(/^(\s*)##/, "$1#") : line));
    if (!lines.some(isHidden)) return { info: language, code: shown.join("\n") };
    const ticks = "`".repeat(code.includes("```") ? 5 : 3);
    const whole = [ticks + language, ...shown, ticks, conversion.aside(`With its hidden lines:\n${code}`)].join("\n");
    return { whole: conversion.did("code blocks", whole) };
  });
}
