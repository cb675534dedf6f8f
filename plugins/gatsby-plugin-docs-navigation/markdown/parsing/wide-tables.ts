import { LIMITS } from "../../base/limits";

const DELIMITER_ROW = /^[\s>|:-]+$/;
const cellsIn = (row: string) => row.split("|").length - 1;

/** A table fills its short rows with empty cells, so a small file can ask for millions. Returns the line of such a table. */
export function lineOfOverfullTable(text: string): number | undefined {
  let [columns, start, added] = [0, 0, 0];
  for (const [index, line] of text.split("\n").entries()) {
    if (/^[\s>]*$/.test(line)) columns = 0;
    else if (columns > 0) added += Math.max(0, columns - cellsIn(line));
    else if (DELIMITER_ROW.test(line)) [columns, start] = [cellsIn(line), index];
    if (added > LIMITS.addedCells) return Math.max(1, start);
  }
  return undefined;
}
