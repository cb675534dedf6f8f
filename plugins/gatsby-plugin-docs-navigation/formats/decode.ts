import iconv from "iconv-lite";
import { LIMITS } from "../base/limits";
import { locator, type Problems } from "../base/problems";

const MARKS: [encoding: string, bytes: number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** UTF-16 without a mark shows in the zero bytes of its spaces, line ends and Latin letters. */
export function wideEncoding(bytes: Buffer): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  if (bytes.length % 2 === 1 || !bytes.includes(0)) return undefined;
  let [even, odd] = [0, 0];
  bytes.forEach((byte, index) => {
    if (byte === 0 && index % 2 === 0) even++;
    else if (byte === 0) odd++;
  });
  if (Math.max(even, odd) < bytes.length / 40) return undefined;
  return odd > even * 4 ? "utf-16le" : even > odd * 4 ? "utf-16be" : undefined;
}

export function withinSizeLimit(
  size: number,
  file: string,
  problems: Problems,
  limit: number = LIMITS.fileBytes,
): boolean {
  if (size <= limit) return true;
  const fault = `The file has ${size} bytes, and the limit is ${limit}.`;
  problems.error({ file, line: 1 }, fault, "Split it into smaller files.");
  return false;
}

/** The one way in for authors' files: any bytes become NFC text with `\n` line ends, or a problem. */
export function decode(bytes: Buffer, file: string, problems: Problems, limit?: number): string | undefined {
  if (!withinSizeLimit(bytes.length, file, problems, limit)) return undefined;
  const wide = wideEncoding(bytes);
  let text = wide ? iconv.decode(bytes, wide) : bytes.toString("utf8");
  if (text.includes("\0")) {
    problems.error({ file, line: 1 }, "The file is not text.", "Save it as UTF-8, or give it another extension.");
    return undefined;
  }
  if (!wide && text.includes("\ufffd") && !Buffer.from(text).equals(bytes)) {
    const { line } = locator(text)(text.indexOf("\ufffd"));
    // A file that holds any real UTF-8 is a damaged UTF-8 file, and not one in a code page.
    const damaged = (text.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0) >= text.split("\ufffd").length - 1;
    if (damaged) {
      problems.warn(
        { file, line },
        "The file is UTF-8, but a character here is not.",
        "Type it again and save as UTF-8.",
      );
    } else {
      text = iconv.decode(bytes, "windows-1252");
      const fault = "The file is not UTF-8, and its encoding is ambiguous. It was read as Windows-1252.";
      problems.warn({ file, line }, fault, "Save it as UTF-8.");
    }
  }
  if (text.endsWith("\x1a")) text = text.slice(0, -1); // The end-of-file mark of DOS editors.
  return text
    .replace(/^\ufeff+/, "")
    .replace(/\r\r?\n|\r/g, "\n")
    .normalize("NFC");
}
