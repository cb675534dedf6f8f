// Changes to an author's file that leave every other byte alone.
import iconv from "iconv-lite";
import { isUtf8 } from "node:buffer";
import { wideEncoding } from "../../formats/decode";

/** A line without its end, and that end. */
export interface Line {
  text: string;
  end: string;
}

export interface Editable {
  lines: Line[];
  /** Whether it can hold any character. Otherwise each of its characters is one byte, of an unknown code page. */
  isUnicode: boolean;
  toBytes(lines: Line[]): Buffer;
}

const LINE = /([^\r\n]*)(\r\r?\n|\r|\n|$)/g;

/** Undefined for a file that would not come back as the same bytes. */
export function openForEditing(bytes: Buffer): Editable | undefined {
  const encoding = wideEncoding(bytes) ?? (isUtf8(bytes) ? "utf8" : "latin1");
  const whole = iconv.decode(bytes, encoding, { stripBOM: false });
  const [mark] = (encoding === "latin1" ? /^(\xef\xbb\xbf)*/ : /^\ufeff*/).exec(whole)!;
  const lines = Array.from(whole.slice(mark.length).matchAll(LINE), ([, text = "", end = ""]) => ({ text, end }));
  const toBytes = (all: Line[]) =>
    iconv.encode(mark + all.map(({ text, end }) => text + end).join(""), encoding, { addBOM: false });
  return toBytes(lines).equals(bytes) ? { lines, isUnicode: encoding !== "latin1", toBytes } : undefined;
}
