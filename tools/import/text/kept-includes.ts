// An include stays one where the file reads the same by itself as it did in the page. Else its text is pasted.
import { decodePath, linesOf, PAGE_EXTENSION } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { anyHeadingOf, headingOf } from "../old/pages";
import type { Conversion } from "./conversion";
import { hold } from "./held";
import { mayStayTied, type Included } from "./includes";
import type { Surroundings } from "./surroundings";

const RELATIVE_TARGET =
  /(?<=\]\(<?|^ *\[[^\]^]+\]: *|\b(?:src|href)=["'])(?![a-z][\w+.-]*:|[/#<\s]|\{\{)[^\s)>"'#?]+/gim;
/** A line that goes on with the block above it: an indented one, or a further tab. */
const GOES_ON = /^([ \t]|===)/;
const ABBREVIATION = /^\*\[.+\]:/m;

const directive = (path: string, lines = "") => hold({ source: `<!--@include: ${path}${lines}-->` });

/** Here a link is read from the included file's folder, and there from the page's. */
function hasSameLinks({ file, text }: Included, { page, repository }: Conversion): boolean {
  return (text.match(RELATIVE_TARGET) ?? []).every((target) => {
    const [there, here] = [page.file, file].map((from) => posix.join(posix.dirname(from), decodePath(target)));
    return there === here && repository.isFile(here!);
  });
}

/** For Markdown that stands as a block. `mendsLinks` is set if the old include read links as ours does. */
export function keptPartial(found: Included, conversion: Conversion, mendsLinks = false): string | undefined {
  const { file, text } = found;
  const { page, workshop } = conversion;
  const isWhole =
    !GOES_ON.test(text.replace(/^\s*\n/, "").replace(/^===/, "")) &&
    !ABBREVIATION.test(text) &&
    [...linesOf(`${text}\n`)].at(-1)!.language === undefined;
  if (!PAGE_EXTENSION.test(file) || /[{}#]/.test(file) || !isWhole) return undefined;
  const path = mendsLinks || hasSameLinks(found, conversion) ? workshop.partial(file, page) : undefined;
  if (path && !anyHeadingOf(page.body)) page.title = headingOf(text) ?? page.title;
  return path && directive(conversion.wayTo(path));
}

/** For an include that acted on lines, in code too. `lines` is a range such as `{3,9}`, and only code keeps one. */
export function keptInclude(
  found: Included,
  { acts, language, isAlone, before, above, previous, next }: Surroundings,
  conversion: Conversion,
  { lines = "", mendsLinks = false } = {},
): string | undefined {
  if (!acts || !isAlone) return undefined;
  if (language !== undefined)
    return mayStayTied(found.file, conversion) ? directive(conversion.use(found.file), lines) : undefined;
  const endsInBlock = GOES_ON.test(found.text.trimEnd().split("\n").at(-1)!);
  const own = (line: string) => (line.startsWith(before) ? line.slice(before.length) : "");
  const isJoined =
    /^\s*[^\s#{!=?-]|^\s*- /.test(above) ||
    /^[ \t]/.test(own(next)) ||
    (own(next).startsWith("===") && endsInBlock) ||
    (found.text.trimStart().startsWith("===") && GOES_ON.test(own(previous)));
  return lines || isJoined ? undefined : keptPartial(found, conversion, mendsLinks);
}
