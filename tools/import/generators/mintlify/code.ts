import type { Code } from "mdast";
import { codeInfo } from "../../text/write";

const OPTION = /(?<key>[\w-]+)=(?<value>"[^"]*"|'[^']*'|\{(?:[^{}]|\{[^{}]*\})*\}|\S+)|(?<marked>\{[\d\s,-]+\})|\S+/g;
/** They only changed how a block looks. */
const FLAG = /^\[?(wrap|expandable|nocopy|twoslash|lines|showLineNumbers)\]?$/;

/** The words after the language are the block's title, which in a group is its label. */
export function fenceInfo({ lang, meta }: Pick<Code, "lang" | "meta">, isInGroup: boolean): string | undefined {
  if (!meta) return undefined;
  const all = [...meta.matchAll(OPTION)];
  const option = (...names: string[]) =>
    all.find(({ groups }) => names.includes(groups!.key!))?.groups!.value!.replace(/^\{?["']?|["']?\}?$/g, "");
  const words = all.flatMap(({ 0: word, groups }) => (groups!.key || groups!.marked ? [] : word));
  const title = option("title", "filename") ?? words.filter((word) => !FLAG.test(word)).join(" ");
  const isLabel = isInGroup && title && !/[[\]]/.test(title);
  const info = codeInfo(lang ?? "", {
    title: isLabel ? undefined : title,
    marked: [option("highlight"), option("focus"), ...all.map(({ groups }) => groups!.marked)].join(" "),
    firstLine:
      words.some((word) => /^(lines|showLineNumbers)$/.test(word)) || option("lines") === "true" ? 1 : undefined,
  });
  return isLabel ? `${info} [${title}]` : info;
}
