// `{{#include}}` and its kin, which mdBook reads before the Markdown, and so inside code too.
import { literally } from "gatsby-plugin-docs-navigation/tools";
import type { Conversion } from "../../text/conversion";
import { rewriteFences } from "../../text/fences";
import { findIncluded, linesBetween, snippet, type Included } from "../../text/includes";
import { keptInclude } from "../../text/kept-includes";
import { surroundingsIn } from "../../text/surroundings";
import { fence } from "../../text/write";
import { plainInfo } from "./code";

const LINK = /(\\?)\{\{\s*#(include|rustdoc_include|playground|playpen|title)\s+([^}]+?)\s*\}\}/g;
const MARKER = /ANCHOR(_END)?:\s*([\w-]+)/;
/** In code: orders to mdBook, and lines that it may have hidden. */
const NEEDS_WORK = /\{\{\s*#|ANCHOR|^\s*(#( |#|$)|~)/m;

/** `part` is what follows the file's name: lines, as in "2:10", or an anchor. */
function partOf({ text }: Included, part: string): { text?: string; name: string } {
  const [isLines, from, colon, to] = /^(\d*)(:?)(\d*)$/.exec(part) ?? [];
  if (isLines !== undefined) {
    const [first, last] = [
      Number(from || 1),
      to ? Number(to) : from && !colon ? Number(from) : text.split("\n").length,
    ];
    return { text: linesBetween(text, first, last), name: part && `L${first}-L${last}` };
  }
  const name = `\\s*${literally(part)}(?![\\w-])`;
  const inner = new RegExp(`ANCHOR:${name}.*\\n([^]*?)(?:^.*ANCHOR_END:${name}|(?![^]))`, "m").exec(text)?.[1];
  return {
    text: inner
      ?.split("\n")
      .filter((line) => !MARKER.test(line))
      .join("\n")
      .replace(/\n$/, ""),
    name: part,
  };
}

function expand(text: string, from: string, conversion: Conversion, above: string[]): string {
  const around = above.length === 1 ? surroundingsIn(text) : undefined;
  return text.replace(LINK, (source, escape: string, kind: string, rest: string, at: number) => {
    if (escape) return source.slice(1);
    if (kind === "title") return ((conversion.page.changes.head = [{ tag: "title", content: rest }]), "");
    const [, path = "", part = ""] = /^([^\s:]*):?(\S*)/.exec(rest)!;
    const found = findIncluded([conversion.pathOf(path, from)], source, conversion, above);
    if (typeof found === "string") return found;
    const place = kind === "include" && !part ? around?.(at, at + source.length) : undefined;
    // Only the first line of what mdBook took in was indented.
    const isPlain = place?.before === "" && (place.language === undefined || !NEEDS_WORK.test(found.text));
    const kept = isPlain && keptInclude(found, place, conversion);
    if (kept) return kept;
    const own = partOf(found, part).text;
    if (own === undefined) return conversion.leave("include", source, `the file has no anchor "${part}"`);
    return kind.startsWith("play") ? fence("rust", own) : expand(own, found.file, conversion, [...above, found.file]);
  });
}

/** A block that is nothing but one file, or a part of one, stays tied to that file. */
function asSnippet(info: string, code: string, conversion: Conversion): string | undefined {
  const [, path, part = ""] = /^\{\{\s*#(?:rustdoc_)?include\s+([^\s:}]+):?([^\s}]*)\s*\}\}$/.exec(code.trim()) ?? [];
  const file = path && conversion.repository.find(conversion.pathOf(path));
  const text = file && conversion.repository.text(file)?.replace(/\n$/, "");
  if (!file || !text) return undefined;
  const { text: shown, name } = partOf({ file, text }, part);
  // The plugin would show hidden lines, anchors outside a region, and orders to mdBook.
  if (
    !shown?.trim() ||
    /\{\{\s*#|ANCHOR/.test(shown) ||
    (/rust|hidelines/.test(info) && /^\s*#( |#|$)|^\s*~/m.test(shown)) ||
    /#\s*(end)?region/i.test(text)
  )
    return undefined;
  const withRegions = text.replace(new RegExp(MARKER, "g"), (_, isEnd, own) => `#${isEnd ? "end" : ""}region ${own}`);
  if (withRegions !== text && /\S[ \t]+(\/\/|#) #(end)?region/.test(withRegions)) return undefined;
  const result = snippet(
    conversion,
    file,
    plainInfo(info) || "text",
    name,
    withRegions === text ? undefined : `${withRegions}\n`,
  );
  return result && conversion.did("includes", result);
}

export function convertIncludes(body: string, conversion: Conversion): string {
  if (!body.includes("{{")) return body;
  const text = rewriteFences(body, ({ info, code }) => ({ whole: asSnippet(info, code, conversion) }));
  return expand(text, conversion.page.file, conversion, [conversion.page.file]);
}
