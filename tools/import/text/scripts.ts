import type { Conversion } from "./conversion";
import { applyEdits, extract } from "./edits";
import { inCode } from "./parse";

/** The old site ran the scripts in its Markdown. Here they would show as code. */
export function withoutScripts(text: string, conversion: Conversion): string {
  if (!/<script\b/i.test(text)) return text;
  const isInCode = inCode(text);
  const pattern = /<!--[^]*?-->|(?<!\\)<script\b[^]*?<\/script>/gi;
  const edits = [];
  for (let match; (match = pattern.exec(text));) {
    const { 0: source, index: start } = match;
    if (isInCode(start)) pattern.lastIndex = start + 1;
    else if (!source.startsWith("<!--"))
      edits.push({
        start,
        end: start + source.length,
        text: conversion.leave("script", extract(text, { start, end: start + source.length })),
      });
  }
  return applyEdits(text, edits);
}
