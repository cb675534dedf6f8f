import { replaceInProse } from "./edits";

/** Other parsers take `[a](my file.md)` for a link. */
export const spacedLinks = (text: string): string =>
  replaceInProse(
    text,
    /\]\(([^\s()<>"'][^()<>"'\n]{0,300} [^()<>"'\n]{0,300}\.[a-z]\w{1,4}(?:#[\w-]*)?)\)/gi,
    ([, target]) => `](<${target}>)`,
  );
