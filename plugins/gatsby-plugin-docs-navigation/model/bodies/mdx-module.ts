import { BOUNDARY, EXPRESSION, holdsCode } from "../../base/components";
import { isFields, literally } from "../../base/values";
import type { PageSource } from "../../content/types";
import { MDX_FOLDER, QUERY_FOLDER } from "../../folders";
import { fillSlots } from "../../markdown/body";
import { importMark } from "../../markdown/mdx/inline-imports";
import type { Import } from "../../markdown/types";
import type { BodyNode } from "../../types";
import type { Slots } from "./slots";
import { holdsQuery } from "./static-queries";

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

export const madeFrom = (file: string): string =>
  `import { useMDXComponents as _useComponents } from "@mdx-js/react"; // Made from ${JSON.stringify(file)}`;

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
  return [madeFrom(file), ...imports, exports.trim(), content, "<DocsContent {...props} />\n"]
    .filter(Boolean)
    .join("\n\n");
}

/** A file's JavaScript, with the paths that it needs in a generated module. */
export interface Code {
  source: PageSource;
  /** For each of its imports. */
  specifiers: string[];
}

const statementsOf = ({ source, specifiers }: Code, isWanted: (each: Import) => boolean = () => true) =>
  source.document.imports.flatMap((each, index) =>
    each.clause !== undefined && isWanted(each) ? each.clause + JSON.stringify(specifiers[index]) : [],
  );

function withPaths(text: string, { specifiers }: Code): string {
  const paths = new Map(
    specifiers.map((specifier, index) => [importMark(index), specifier.replace(/["'`$\\]/g, "\\$&")]),
  );
  return text.replace(/__docsImport\d+__/g, (mark) => paths.get(mark) ?? mark);
}

function exportsOf({ source: { document } }: Code, isWanted: (name: string) => boolean = () => true): string {
  const frontmatter = `JSON.parse(${JSON.stringify(JSON.stringify(document.frontmatter))})`;
  const { code = "", frontmatterNames = [] } = document.script ?? {};
  return (
    frontmatterNames
      .filter(isWanted)
      .map((name) => `export const ${name} = ${frontmatter};\n\n`)
      .join("") + code
  );
}

/** The files that stand for a whole body, each as its path from the site and its text. */
export function wholeModule(code: Code, slots: Slots, name: string, site: string): [string, string][] {
  const { file, document } = code.source;
  const files: [string, string][] = [];
  const imports = statementsOf(code);
  let exports = exportsOf(code);
  if (holdsQuery(exports)) {
    const holder = `${QUERY_FOLDER}/${name}.js`;
    files.push([holder, withPaths([...imports, exports].join("\n"), code)]);
    exports = `import { ${document.script!.names.join(", ")} } from ${JSON.stringify(`${site}/${holder}`)}`;
  }
  const text = toMdxModule(file, imports, exports, JSON.parse(fillSlots(document.body, slots)));
  return [...files, [`${MDX_FOLDER}/${name}`, withPaths(text, code)]];
}

export const emptyModule = ({ file }: PageSource): string => toMdxModule(file, [], "", []);

/** Whether code may use a name. */
export const mentions = (code: string, name: string): boolean =>
  new RegExp(`(?<![\\w$])${literally(name)}(?![\\w$])`).test(code);

/**
 * Only the JavaScript of a body whose prose is sent as data: its exports, and a function for each expression.
 * It holds no link and no path of the page's own, so every edition with the same code shares it.
 */
export function valuesModule(code: Code, expressions: string[]): { text: string; imports: Import[] } {
  const functions = expressions.map((expression) => `() => (${expression}\n)`).join(",\n");
  const isUsed = (name: string) => mentions(`${code.source.document.script!.code} ${functions}`, name);
  const isWanted = ({ names }: Import) => !names || names.some(([local]) => isUsed(local));
  const parts = [
    ...statementsOf(code, isWanted),
    exportsOf(code, isUsed).trim(),
    `export function DocsValues(props) {\n  return [${functions}];\n}\n`,
  ];
  return {
    text: withPaths(parts.filter(Boolean).join("\n\n"), code),
    imports: code.source.document.imports.filter(isWanted),
  };
}
