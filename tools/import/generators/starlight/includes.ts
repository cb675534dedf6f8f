// Sites that came from mdBook have a remark plugin that fills its `{{#include}}` in code.
import { posix } from "node:path";
import type { Conversion } from "../../text/conversion";
import { block } from "../../text/edits";
import { rewriteFences } from "../../text/fences";
import { fence, paragraphs } from "../../text/write";
import { convertIncludes } from "../mdbook/includes";

const LEFT = /\ufdd8\d+\ufdd9/g;
const FROM_TOP = /(?<=\{\{\s*#include\s+)@[^\s:}]+/g;

/** A path that starts with `@` may be from the site's folder. */
const fromPage = (path: string, site: string, { repository, page }: Conversion) =>
  repository.isFile(posix.join(site, path.slice(1)))
    ? posix.relative(posix.dirname(page.file), posix.join(site, path.slice(1)))
    : path;

export const fillFences = (text: string, site: string, conversion: Conversion): string =>
  !/\{\{\s*#include/.test(text)
    ? text
    : rewriteFences(text, ({ info, code }) => {
        if (!/^\s*\{\{\s*#include\s/m.test(code) || /^(md|mdx|markdown)\b/.test(info)) return undefined;
        const own = convertIncludes(
          fence(
            info,
            code.replace(FROM_TOP, (path) => fromPage(path, site, conversion)),
          ),
          conversion,
        );
        // A comment cannot stand in code.
        return { whole: block(paragraphs(...(own.match(LEFT) ?? []), own.replace(LEFT, ""))) };
      });
