import { calloutType } from "gatsby-plugin-docs-navigation/tools";
import type { Conversion } from "./conversion";
import { applyEdits, type Edit } from "./edits";
import { inCode } from "./parse";
import { callout } from "./write";

const OURS = /^(details|code-group|tabs?|raw|v-pre)$/;

/** `:::name` of a kind that the old site had added. One with attributes was a box for styles, and any other a callout. */
export function otherContainers(text: string, conversion: Conversion): string {
  const isEnglish = (conversion.page.edition?.language?.tag ?? conversion.workshop.site.language ?? "en").startsWith(
    "en",
  );
  const found = [
    ...text.matchAll(/(?=:::)(?<=^[ \t>]*(?:(?:[-*+]|\d+\.) +)?)(:{3,})[ \t]*([a-z][\w-]*)(.*)/gim),
  ].filter(([, , written, rest]) => {
    const name = written!.toLowerCase();
    // Here it is headed "Note", which a translation has in its own language.
    if (name === "info") return !rest!.trim() && isEnglish;
    return !calloutType(name) && !OURS.test(name);
  });
  if (found.length === 0) return text;
  const isInCode = inCode(text, { ...conversion.workshop.site, isMdx: conversion.isMdx });
  const edits = found.flatMap(({ 0: line, 1: colons, 2: name = "", 3: rest = "", index: start }): Edit[] => {
    if (isInCode(start)) return [];
    if (name.toLowerCase() === "info")
      return [
        { start, end: start + line.length, text: `${line.trimEnd()}${/ /.test(line.trimEnd()) ? " Info" : "[Info]"}` },
      ];
    const title = rest
      .replace(/\{.*\}\s*$/, "")
      .trim()
      .replace(/^\[(.*)\]$/, "$1");
    const opening =
      !title && rest.includes("{")
        ? `${colons} raw\n${conversion.leave("component", line)}\n`
        : callout(name, title || undefined, "")
            .split("\n")[0]!
            .replace(":::", colons!);
    return [{ start, end: start + line.length, text: conversion.did("callouts", opening) }];
  });
  return applyEdits(text, edits);
}
