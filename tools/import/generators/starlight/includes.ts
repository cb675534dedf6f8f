// Sites that came from mdBook have a remark plugin that fills its `{{#include}}` in code.
import { literally } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import type { Conversion } from "../../text/conversion";
import { block } from "../../text/edits";
import { rewriteFences } from "../../text/fences";
import { findIncluded } from "../../text/includes";
import { fence, paragraphs } from "../../text/write";
import { convertIncludes } from "../mdbook/includes";

const LEFT = /\ufdd8\d+\ufdd9/g;
const FROM_TOP = /(?<=\{\{\s*#include\s+)@[^\s:}]+/g;
/** mdBook ends an anchor's name at a space, and would take another part of the file. */
const OF_WORDS = /\{\{\s*#include\s+([^\s:}]+):([^\s}]+(?: [^\s}]+)+)\s*\}\}/g;
const MARKER_LINE = /^[ \t]*(\/\/|#) *ANCHOR(_END)?:.*\n/gm;

/** A path that starts with `@` may be from the site's folder. */
const fromPage = (path: string, site: string, { repository, page }: Conversion) =>
  repository.isFile(posix.join(site, path.slice(1)))
    ? posix.relative(posix.dirname(page.file), posix.join(site, path.slice(1)))
    : path;

function partNamed(source: string, path: string, name: string, conversion: Conversion): string {
  const found = findIncluded([conversion.pathOf(path)], source, conversion);
  if (typeof found === "string") return found;
  const mark = ` *${literally(name)} *$`;
  const part = new RegExp(`ANCHOR:${mark}\\n([^]*?)\\n.*ANCHOR_END:${mark}`, "m").exec(found.text)?.[1];
  return part ?? conversion.leave("include", source, `the file has no anchor "${name}"`);
}

export const fillFences = (text: string, site: string, conversion: Conversion): string =>
  !/\{\{\s*#include/.test(text)
    ? text
    : rewriteFences(text, ({ info, code }) => {
        if (!/^\s*\{\{\s*#include\s/m.test(code) || /^(md|mdx|markdown)\b/.test(info)) return undefined;
        const plain = code
          .replace(FROM_TOP, (path) => fromPage(path, site, conversion))
          .replace(OF_WORDS, (source, path: string, name: string) => partNamed(source, path, name, conversion));
        const own = convertIncludes(fence(info, plain), conversion);
        const rest = own.replace(LEFT, "").replace(MARKER_LINE, "");
        const isEmpty = /^`+.*\s+`+$/.test(rest);
        // A comment cannot stand in code.
        return { whole: block(paragraphs(...(own.match(LEFT) ?? []), !isEmpty && rest)) };
      });
