// What the readers of blocks share.
import type { Conversion } from "../../text/conversion";
import { indentOf } from "../../text/edits";

export interface BlockRules {
  conversion: Conversion;
  hasDefinitions: boolean;
  linksTabs: boolean;
  /** The anchor of the last heading that was read. */
  section?: string;
}

/** What a reader made of the lines from its start up to `end`. Without `text` they stay as they are. */
export type Read = { end: number; text?: string; isBlock?: boolean } | undefined;
export type Reader = (lines: string[], at: number, convert: (text: string) => string, rules: BlockRules) => Read;

export const untab = (line: string) => line.replace(/^[ \t]+/, (gap) => gap.replace(/ {0,3}\t/g, "    "));
export const depthOf = (line: string) => indentOf(untab(line));

/** The lines after `at` that are indented by at least `depth`, without that indent. */
export function indented(lines: string[], at: number, depth: number): { end: number; body: string } {
  let end = at + 1;
  for (let next = end; next < lines.length && (!lines[next]!.trim() || depthOf(lines[next]!) >= depth); next++)
    if (lines[next]!.trim()) end = next + 1;
  return {
    end,
    body: lines
      .slice(at + 1, end)
      .map((line) => untab(line).slice(depth))
      .join("\n"),
  };
}
