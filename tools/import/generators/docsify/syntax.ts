import { numbering, withoutEmoji } from "../../old/slugs";
import type { Conversion } from "../../text/conversion";
import { applyEdits, block, editOf, extract, replaceNodes, type Edit } from "../../text/edits";
import { spacedLinks } from "../../text/links";
import { nodesOf, parse, plainText, rangeOf, sourceOf } from "../../text/parse";
import { rewriteTags, tokensInProse } from "../../text/tags";
import { callout, groupOf, paragraphs, tab, tabs } from "../../text/write";
import { convertLinks, type Ways } from "./links";

const SIGNS = /[\u2000-\u206f\u2e00-\u2e7f\\'!"#$%&()*+,./:;<=>?@[\]^`{|}~]/g;
/** The id was made from the heading's HTML, so a sign left the name of its entity. */
const ENTITIES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "39" };

function idOf(text: string, isLatest: boolean): string {
  const words = isLatest
    ? text.trim().replace(/\ufe0f|\p{Emoji_Presentation}|\p{Extended_Pictographic}/gu, "")
    : withoutEmoji(text)
        .trim()
        .replace(/[&<>"']/g, (sign) => ENTITIES[sign]!);
  const id = words
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
    .replace(SIGNS, "")
    .replace(/\s/g, "-");
  return (isLatest ? id : id.replace(/-+/g, "-")).replace(/^\d/, "_$&");
}

/** `isLatest` is for Docsify 5. */
export const sluggerOf = (isLatest: boolean) => numbering((text) => idOf(text, isLatest));

const IGNORE = /[ \t]*(?:<!--\s*)?\{docsify-ignore(?:-all)?\}(?:\s*-->)?/g;
const OWN_ID = /[ \t]:id=([\w%-]+)/;
const HELPER = /^([!?])>[ \t]*/;
/** The plugin flexible-alerts took options after the type, and had one more type. */
const ALERT = /(?<=^[\s>]*)\[!(\w+)((?:\|[^\]\n]*)?)\]/;

function convertBlocks(text: string, conversion: Conversion): string {
  const edits = nodesOf(parse(text)).flatMap((node): Edit[] => {
    const range = rangeOf(node);
    if (node.type === "heading") {
      const source = sourceOf(text, node);
      const id = OWN_ID.exec(source)?.[1];
      const plain = source.replace(IGNORE, "").replace(OWN_ID, "");
      return plain === source
        ? []
        : editOf(
            range,
            extract(id ? plain.replace(/[ \t#]*$/m, ` {#${idOf(id, false)}}`) : plain, { start: 0, end: Infinity }),
          );
    }
    if (node.type === "blockquote") {
      const { 0: mark = "", 1: type = "", 2: options = "", index = 0 } = { ...ALERT.exec(sourceOf(text, node)) };
      if (!options && !/^attention$/i.test(type)) return [];
      const label = /\|label:([^|]*)/.exec(options)?.[1];
      const own = `[!${type.replace(/^attention$/i, "CAUTION").replace(/^comment$/i, "NOTE")}]${label ? ` ${label}` : ""}`;
      return [{ start: range.start + index, end: range.start + index + mark.length, text: own }];
    }
    const sign = node.type === "paragraph" && HELPER.exec(sourceOf(text, node))?.[1];
    if (!sign) return [];
    const body = extract(text, range).replace(HELPER, "");
    return editOf(range, conversion.did("callouts", block(callout(sign === "!" ? "warning" : "tip", "", body))));
  });
  return applyEdits(text, edits);
}

const TAB_SET = /<!--\s*(?<name>tabs):(?:start|(?<end>end))\s*-->/g;
const TAB = /^(?:#{1,6}[ \t]+(?:\*\*|__)(.+)(?:\*\*|__)|<!--\s*tab:\s*(.*?)\s*-->)[ \t]*$/;

/** The plugin docsify-tabs. Between its two comments, a bold heading or a comment starts each tab. */
function convertTabs(text: string, conversion: Conversion): string {
  if (!text.includes("tabs:start")) return text;
  // A comment hides a tag, so these become something else first.
  const marked = replaceNodes(text, (node) =>
    node.type === "html" && node.value.search(TAB_SET) >= 0
      ? extract(text, rangeOf(node)).replace(TAB_SET, (_, __, end) => `\ufdda${end ? "/" : ""}tabs\ufdda`)
      : undefined,
  );
  return rewriteTags(marked, {
    scan: (part) => tokensInProse(part, /\ufdda(?<end>\/?)(?<name>tabs)\ufdda/g),
    handlers: {
      tabs({ inner }) {
        const body = inner();
        const starts = parse(body).children.flatMap((node) => {
          const { 0: line, 1: bold, 2: comment } = TAB.exec(sourceOf(body, node).split("\n")[0]!) ?? [];
          const { start } = rangeOf(node);
          return line ? { start, end: start + line.length, label: plainText(bold ?? comment ?? "") ?? "" } : [];
        });
        const all = starts.map(({ end, label }, index) => tab(label, body.slice(end, starts[index + 1]?.start)));
        const set = tabs(all, groupOf(starts.map(({ label }) => label)));
        return conversion.did("tabs", block(paragraphs(body.slice(0, starts[0]?.start).trim(), set)));
      },
    },
    otherwise: () => "",
  });
}

export const convert = (body: string, conversion: Conversion, ways: Ways): string =>
  convertTabs(convertBlocks(convertLinks(spacedLinks(body), conversion, ways), conversion), conversion);
