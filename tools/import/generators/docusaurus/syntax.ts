import { linesOf, valueAt } from "gatsby-plugin-docs-navigation/tools";
import type { Nodes } from "mdast";
import { posix } from "node:path";
import { otherContainers } from "../../text/containers";
import type { Conversion } from "../../text/conversion";
import { textDirectives } from "../../text/directives";
import { applyEdits, editOf, extract, replaceInProse } from "../../text/edits";
import { convertMdx, needsMdx } from "../../text/mdx";
import { nodesOf, parse, rangeOf } from "../../text/parse";
import { capitalize, tab } from "../../text/write";

export interface Rules {
  /** Whether a `.md` file was read as MDX. */
  isAllMdx: boolean;
  /** The components that every page could use, each with the file that it comes from. */
  shared: Map<string, string>;
}

/** These fences only kept Prettier and translators from the MDX inside. Docusaurus too removes them before it parses. */
function withoutMdxFences(text: string, conversion: Conversion): string {
  if (!text.includes("mdx-code-block")) return text;
  const lines = [...linesOf(text)];
  let marks: string | undefined;
  return lines
    .map(({ line, language }) => {
      const [, own, info] = /^[\s>]*(`{3,})(mdx-code-block)?\s*$/.exec(line) ?? [];
      if (language !== "mdx-code-block" || !own || (info ? marks : !own.startsWith(marks ?? ""))) return line;
      marks = info && conversion.did("blocks of MDX", own);
      return line.replace(/\s*`.*/, "");
    })
    .join("\n");
}

const TAB = / tab(?:=(\{.*?\})|\b)/;
const LANGUAGES = new Map([
  ["js", "JavaScript"],
  ["jsx", "JavaScript"],
  ["ts", "TypeScript"],
  ["tsx", "TypeScript"],
]);

/** A common plugin makes tabs of code blocks. With `tab={"span":2}`, a tab holds the next block too. */
function codeTabs(text: string, conversion: Conversion): string {
  if (!TAB.test(text)) return text;
  const edits = nodesOf(parse(text, { ...conversion.workshop.site, isMdx: conversion.isMdx })).flatMap((parent) => {
    const siblings: Nodes[] = "children" in parent ? parent.children : [];
    return siblings.flatMap((node, index) => {
      const info = node.type === "code" ? `${node.lang} ${node.meta ?? ""}` : "";
      const [mark, json = ""] = TAB.exec(info) ?? [];
      if (node.type !== "code" || !mark) return [];
      const span = Number(/"span":\s*(\d+)/.exec(json)?.[1] ?? 1) || 1;
      const range = { start: rangeOf(node).start, end: rangeOf(siblings.slice(index, index + span).at(-1)!).end };
      const label = /"label":\s*"([^"]+)"/.exec(json)?.[1] ?? LANGUAGES.get(node.lang!) ?? capitalize(node.lang!);
      return editOf(range, conversion.did("tabs", tab(label, extract(text, range).replace(TAB, ""))));
    });
  });
  return applyEdits(text, edits);
}

export function convert(body: string, conversion: Conversion, { isAllMdx, shared }: Rules): string {
  const { file, fields } = conversion.page;
  const format = valueAt(fields, "mdx.format") ?? (isAllMdx || /\.mdx$/i.test(file) ? "mdx" : "md");
  let text = textDirectives(withoutMdxFences(body, conversion), conversion);
  // A link that stands alone and names a file of source in a scheme of its own was an order to a plugin.
  text = replaceInProse(
    text,
    /^\[\w+(?:, ?\w+)*\]\((?!https?:|vscode:|ftp:)\w+:\/\/[^\s)]+\.[jt]sx?\b[^\s)]*\)$/gm,
    ([source]) => conversion.leave("include", source, "a plugin made it"),
  );
  if (format === "md" || !(/\.mdx$/i.test(file) || text !== body || needsMdx(text)))
    return codeTabs(otherContainers(text, conversion), conversion);
  const imports = [...shared]
    .filter(
      ([name]) =>
        new RegExp(`<${name}[\\s/>]`).test(text) && !new RegExp(`^(import|export) .*\\b${name}\\b`, "m").test(text),
    )
    .map(
      ([name, path]) =>
        `import ${name} from "${posix.relative(posix.dirname(file), path).replace(/^(?!\.\.\/)/, "./")}";\n`,
    );
  return codeTabs(convertMdx(imports.length > 0 ? `\n${imports.join("")}\n${text}` : text, conversion), conversion);
}
