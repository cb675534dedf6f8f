import { replaceInProse } from "./edits";
import { nodesOf, parse, sourceOf, textOf } from "./parse";

/** Other parsers take `[a](my file.md)` for a link. */
export const spacedLinks = (text: string): string =>
  replaceInProse(
    text,
    /\]\(([^\s()<>"'][^()<>"'\n]{0,300} [^()<>"'\n]{0,300}\.[a-z]\w{1,4}(?:#[\w-]*)?)\)/gi,
    ([, target]) => `](<${target}>)`,
  );

/** `[words][label]` without a definition showed as source. Where the page links the same words, it gets that target. */
export function defineReferences(text: string): string {
  if (!/(?<!\S)\[[^[\]\n]+\]\[/.test(text)) return text;
  const nodes = nodesOf(parse(text));
  const urls = new Map(nodes.flatMap((node) => (node.type === "link" ? [[textOf(node), node.url] as const] : [])));
  const definitions = nodes
    .flatMap((node) =>
      node.type === "text" ? [...sourceOf(text, node).matchAll(/(?<!\S)\[([^[\]\n]+)\]\[([\w .-]*)\]/g)] : [],
    )
    .flatMap(([, words = "", label]) =>
      /^[^\s<>]+$/.test(urls.get(words) ?? "") ? `\n[${label || words}]: ${urls.get(words)}\n` : [],
    );
  return definitions.length > 0 ? text.replace(/\n?$/, "\n") + [...new Set(definitions)].join("") : text;
}
