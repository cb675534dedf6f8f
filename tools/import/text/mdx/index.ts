import { CODE_SPAN, linesOf } from "gatsby-plugin-docs-navigation/tools";
import { otherContainers } from "../containers";
import type { Conversion } from "../conversion";
import { replaceInProse } from "../edits";
import { isHtmlName, scanTags } from "../html-tags";
import { isFenced, nodesOf, parse } from "../parse";
import { rewriteTags } from "../tags";
import { convertElements } from "./elements";
import { repairMdx } from "./repair";

/** Whether a page that was read as MDX would read otherwise as plain Markdown. */
export function needsMdx(text: string): boolean {
  return nodesOf(parse(text)).some(
    (node) =>
      (node.type === "html" &&
        /<[A-Z]|=\{|className=|\n\s*(```|[-*] |#+ )|\]\(|\*\*|`/.test(node.value.replace(/<!--[^]*?-->/g, ""))) ||
      (node.type === "text" &&
        /^(import|export) [^]*["'=({]|<[A-Za-z][\w.]*\s[^]*=\{|\{\s*(["'`]|\/\*(?! ?#)|props\.|frontMatter\.)/.test(
          node.value,
        )) ||
      (node.type === "code" && !isFenced(text, node) && /^\s*(```|<|:::)/m.test(node.value)),
  );
}

/** For MDX that cannot be mended. Its words stay. */
function asMarkdown(text: string, conversion: Conversion): string {
  const plain = replaceInProse(
    text,
    /^(?:import\s[^]{1,2000}?["'];?$|export\s(?:.+\n?)+(?<!\n))|\{\/\*[^]*?\*\/\}/gm,
    ([source]) => (source.startsWith("{") ? conversion.aside(source) : conversion.leave("script", source)),
  );
  return rewriteTags(plain, {
    scan: (part) =>
      scanTags(
        part,
        (name, rest) => !isHtmlName(name) && (!conversion.workshop.components.includes(name) || rest.includes("={")),
      ),
    handlers: {},
    otherwise: (tag) => conversion.leaveTag("component", tag),
  });
}

const INCLUDE = new RegExp(String.raw`${CODE_SPAN}|<!--\s*@include:.*?-->`, "g");

/** The build would read the included Markdown as MDX, and run what stands between its braces. */
function withoutIncludes(text: string, conversion: Conversion): string {
  if (!text.includes("@include:")) return text;
  const leave = (source: string) =>
    source.startsWith("<")
      ? conversion.leave("include", source.replace("@include:", "include"), "it could bring code")
      : source;
  return [...linesOf(text)]
    .map(({ line, language }) => (language === undefined ? line.replace(INCLUDE, leave) : line))
    .join("\n");
}

export function convertMdx(text: string, conversion: Conversion): string {
  const { site, keepsScripts } = conversion.workshop;
  const sound = conversion.mayBeMdx ? repairMdx(text, site) : undefined;
  if (sound === undefined && conversion.mayBeMdx)
    conversion.repository.report(
      "unreadable",
      conversion.page.file,
      "It is no valid MDX, so it is plain Markdown now.",
    );
  if (sound === undefined) return otherContainers(asMarkdown(text, conversion), conversion);
  conversion.isMdx = true;
  const plain = otherContainers(sound, conversion);
  const kept = convertElements(plain, parse(plain, { ...site, isMdx: true }), conversion);
  const converted = keepsScripts ? kept : withoutIncludes(kept, conversion);
  // Imports leave blank lines behind.
  return converted === plain ? plain : converted.replace(/^\n{2,}/, "\n");
}
