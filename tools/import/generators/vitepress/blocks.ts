// Where markdown-it reads a page otherwise than this site does.
import { linesOf } from "gatsby-plugin-docs-navigation/tools";
import { nameToEmoji } from "gemoji";
import type { Slugger } from "../../old/types";
import { applyEdits, replaceInProse, type Edit } from "../../text/edits";
import { filled } from "../../text/held";
import { innerRange, nodesOf, parse, plainText, sourceOf } from "../../text/parse";

const COLONS = /^(?<gap> *):{3,} *(?<name>\S?)/;

/** There an indented `:::` still closes its container. Here it would be a line of the list above it. */
export function alignClosers(text: string): string {
  if (!/^ +:::/m.test(text)) return text;
  const open: string[] = [];
  const lines = [...linesOf(text)].map(({ line, language }) => {
    const { gap, name } = (language === undefined && COLONS.exec(line)?.groups) || {};
    if (name) open.push(gap!);
    const own = name === "" ? open.pop() : undefined;
    return own !== undefined && gap!.length - own.length < 4 ? own + line.trimStart() : line;
  });
  return lines.join("\n");
}

/** There a code may touch a word. */
export const touchingEmoji = (text: string): string =>
  replaceInProse(text, /(?<=\w):([\w+-]+):|:([\w+-]+):(?=\w)/g, ([, after, before]) =>
    Object.hasOwn(nameToEmoji, (after ?? before)!) ? nameToEmoji[(after ?? before)!] : undefined,
  );

const ENTITY = /&(?=#?\w+;)/g;
/** The build composes a file's text, and not what its entities stand for. */
const COMBINING = /[\p{M}\u1160-\u11ff]/gu;
const toEntity = (sign: string) => `&#x${sign.codePointAt(0)!.toString(16)};`;

/** Its ids spell out entities, and have their letters decomposed. Ours are composed, so such a heading gets both. */
export function keepIds(text: string, slugger: Slugger): string {
  if (!/^#.*(&#?\w+;|[^\0-\x7f])/m.test(text)) return text;
  const next = slugger();
  const edits = nodesOf(parse(text)).flatMap((node): Edit[] => {
    if (node.type !== "heading" || /\{#[^{}]+\}[\s#]*$/.test(sourceOf(text, node))) return [];
    const { start, end } = innerRange(node);
    const source = text.slice(start, end);
    const spelt = source.replace(/`[^`]*`|[^`]+/g, (part) => (part[0] === "`" ? part : part.replace(ENTITY, "&amp;")));
    const id = next(plainText(filled(spelt)) ?? "");
    const isComposed = id === id.normalize();
    if (!id || (isComposed && spelt === source)) return [];
    return [
      {
        start: end,
        end,
        text: `${isComposed ? "" : `<a id="${id.replace(COMBINING, toEntity)}"></a>`} {#${id.normalize()}}`,
      },
    ];
  });
  return applyEdits(text, edits);
}
