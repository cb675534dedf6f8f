import { BOUNDARY, holdsCode } from "../../base/components";
import type { Problems } from "../../base/problems";
import { isFields } from "../../base/values";
import type { Content, PageSource } from "../../content/types";
import { MDX_FOLDER, QUERY_FOLDER } from "../../folders";
import { fillSlots } from "../../markdown/body";
import { EXPRESSION } from "../../markdown/elements";
import { importMark } from "../../markdown/inline-imports";
import type { BodyNode } from "../../types";
import { relocate } from "./imports";
import type { Slots } from "./slots";

// The line break keeps a trailing `//` comment from taking the closing brace with it.
const toCode = (value: unknown): string =>
  isFields(value) && EXPRESSION in value ? `${String(value[EXPRESSION])}\n` : JSON.stringify(value);

function toJsx(node: BodyNode, tags: Set<string>): string {
  if (typeof node === "string") return `{${toCode(node)}}`;
  const [tag, props, ...children] = node;
  if (tag === EXPRESSION) return `{${toCode(props)}}`;
  const attributes = Object.entries(props ?? {}).map(([name, value]) =>
    name.startsWith("...") ? ` {${toCode(value)}}` : ` {...{${JSON.stringify(name)}: ${toCode(value)}}}`,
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
function toMdxModule(file: string, imports: string[], exports: string, body: BodyNode[]): string {
  const tags = new Set<string>();
  const jsx = body
    .map((node) =>
      holdsCode(node)
        ? `<_html.${BOUNDARY} resetKey={DocsContent}>${toJsx(node, tags)}</_html.${BOUNDARY}>`
        : toJsx(node, tags),
    )
    .join("\n");
  const content = `export function DocsContent(props) {
  const _html = { ${[...tags].map((tag) => `${tag}: "${tag}", `).join("")}${BOUNDARY}: ({ children }) => children, ..._useComponents() };
  return <>${jsx}</>;
}`;
  const origin = `import { useMDXComponents as _useComponents } from "@mdx-js/react"; // Made from ${JSON.stringify(file)}`;
  return [origin, ...imports, exports.trim(), content, "<DocsContent {...props} />\n"].filter(Boolean).join("\n\n");
}

/** The files that stand for a body with JavaScript, each as its path from the site and its text. */
export function modulesOf(
  source: PageSource,
  slots: Slots,
  name: string,
  content: Content,
  edition: string,
  problems: Problems,
): [string, string][] {
  const files: [string, string][] = [];
  const { document } = source;
  const specifiers = document.imports.map((each) => relocate(each, source, content, edition, problems));
  const isSound = specifiers.every(Boolean) && document.problems.every(({ severity }) => severity !== "error");
  const imports = document.imports.flatMap(({ clause }, index) =>
    clause === undefined ? [] : clause + JSON.stringify(specifiers[index]),
  );
  const paths = new Map(
    specifiers.map((specifier = "", index) => [importMark(index), specifier.replace(/["'`$\\]/g, "\\$&")]),
  );
  const withPaths = (text: string) => text.replace(/__docsImport\d+__/g, (mark) => paths.get(mark) ?? mark);
  let { code = "" } = document.script ?? {};
  if (isSound && /\bgraphql`/.test(code)) {
    const holder = `${QUERY_FOLDER}/${name}.js`;
    files.push([holder, withPaths([...imports, code].join("\n"))]);
    code = `import { ${document.script!.names.join(", ")} } from ${JSON.stringify(`${content.site}/${holder}`)}`;
  }
  // A broken file is an empty module, so that the develop server lives to show the problem.
  const text = isSound
    ? toMdxModule(source.file, imports, code, JSON.parse(fillSlots(document.body, slots)))
    : toMdxModule(source.file, [], "", []);
  return [...files, [`${MDX_FOLDER}/${name}`, withPaths(text)]];
}
