// What cannot be converted stays in the page as a comment. Until the page is done a mark stands for it, so that no
// later step takes its source for syntax.
import type { Kind } from "../old/findings";
import { applyEdits, endsLine, startsLine, type Edit } from "./edits";
import { release } from "./held";
import { inCode } from "./parse";

const MARK = /\ufdd8(\d+)\ufdd9/g;

const isDefinition = (start: string) => /^ *\[[^\]^]+\]: *\S*$/.test(start);

export interface Comment {
  /** Unset for what was a comment before, and for the end of a tag. */
  kind?: Kind;
  source: string;
  reason?: string;
  /** As it stands in the page. */
  text?: string;
}

export class Comments {
  readonly all: Comment[] = [];

  add = (comment: Comment): string =>
    `\ufdd8${this.all.push({ ...comment, source: release(comment.source) }) - 1}\ufdd9`;

  /** Puts the comments in the place of their marks. In code, which has none, the source stays as it was. */
  write(text: string, isMdx: boolean): string {
    if (this.all.length === 0) return text;
    const isInCode = isMdx ? () => false : inCode(text);
    const edits = [...text.matchAll(/(?:\ufdd8\d+\ufdd9)+/g)].flatMap(({ 0: marks, index: start }): Edit[] => {
      const end = start + marks.length;
      const isAlone = startsLine(text, start) && endsLine(text, end);
      const written = marks.replace(MARK, (mark, index: string) => {
        const comment = this.all[Number(index)];
        if (!comment) return mark;
        if (isInCode(start)) return (comment.text = comment.kind ? comment.source : "");
        // A blank line would end the HTML that the comment is in, and a bar its cell.
        const source = isAlone
          ? comment.source.replace(/\n\s*\n/g, "\n")
          : comment.source.replace(/\s+/g, " ").replace(/(?<!\\)\|/g, "\\|");
        const words = `${comment.kind ? "Not imported: " : ""}${source.trim()}`.replace(
          /^(\s*)(```|~~~|:::)/gm,
          "$1\\$2",
        );
        return (comment.text = isMdx
          ? `{/* ${words.replaceAll("*/", "*\\/")} */}`
          : `<!-- ${words.replace(/<!--|--!?>/g, (sign) => sign.replace("--", "- -"))} -->`);
      });
      // A comment cannot stand inside a tag or a link's target. In Markdown, a line that starts with one is HTML to its end.
      const before = text.slice(Math.max(start - 500, text.lastIndexOf("\n", start) + 1), start);
      const isMisplaced = /\]\([^\s)]*$|<[a-z][\w-]*\s[^<>]*$/i.test(before) || (!isMdx && startsLine(text, start));
      if (isDefinition(before) && !isInCode(start))
        return [
          { start, end, text: "#" },
          { start: start - before.length, end: start - before.length, text: `${written}\n` },
        ];
      if (isAlone || isInCode(start) || !isMisplaced) return [{ start, end, text: written }];
      const lineEnd = end + text.slice(end).search(/[ \t\\]*$/m);
      return [
        { start, end: Math.min(lineEnd, end + text.slice(end).search(/\S|$/)), text: "" },
        { start: lineEnd, end: lineEnd, text: written },
      ];
    });
    return applyEdits(text, edits);
  }
}
