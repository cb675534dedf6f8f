import { isFields } from "../../base/values";
import { EXPRESSION } from "../../markdown/elements";
import type { BodyNode } from "../../types";

// The line break keeps a trailing `//` comment from taking the closing brace with it.
const code = (value: unknown): string =>
  isFields(value) && EXPRESSION in value ? `${String(value[EXPRESSION])}\n` : JSON.stringify(value);

function toJsx(node: BodyNode, tags: Set<string>): string {
  if (typeof node === "string") return `{${code(node)}}`;
  const [tag, props, ...children] = node;
  if (tag === EXPRESSION) return `{${code(props)}}`;
  const attributes = Object.entries(props ?? {}).map(([name, value]) =>
    name.startsWith("...") ? ` {${code(value)}}` : ` {...{${JSON.stringify(name)}: ${code(value)}}}`,
  );
  // MDX leaves hand-written HTML tags alone, but here they too go through the component map.
  const isHtml = /^[a-z]\w*$/.test(tag);
  if (isHtml) tags.add(tag);
  const name = isHtml ? `_html.${tag}` : tag;
  return `<${name}${attributes.join("")}>${children.map((child) => toJsx(child, tags)).join("")}</${name}>`;
}

/**
 * Writes a finished body as MDX for gatsby-plugin-mdx to compile. That plugin thus never reads an author's file:
 * it sees one encoding, no frontmatter and a safe name, and webpack rebuilds a page when one of its links moves.
 */
export function toMdxModule(file: string, imports: string[], exports: string, body: BodyNode[]): string {
  const tags = new Set<string>();
  const jsx = body.map((node) => toJsx(node, tags)).join("\n");
  const content = `export function DocsContent(props) {
  const _html = { ${[...tags].map((tag) => `${tag}: "${tag}", `).join("")}..._useComponents() };
  return <>${jsx}</>;
}`;
  const origin = `import { useMDXComponents as _useComponents } from "@mdx-js/react"; // Made from ${JSON.stringify(file)}`;
  return [origin, ...imports, exports.trim(), content, "<DocsContent {...props} />\n"].filter(Boolean).join("\n\n");
}
