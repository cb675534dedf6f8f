import type { ImportDeclaration, Pattern, Program } from "estree";
import type { Literal, Nodes, Root } from "mdast";
import type {} from "remark-mdx";
import { didYouMean, nearest } from "../../base/nearest";
import { messageOf } from "../../base/problems";
import { JavaScript, markInlineImports } from "./inline-imports";
import type { Context, Script } from "../types";

const OTHER_GENERATORS = /^(@theme(-original)?\/|@docusaurus\/|@astrojs\/starlight\/components$|astro:assets$)/;

function declared(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((property) =>
        declared(property.type === "Property" ? property.value : property),
      );
    case "ArrayPattern":
      return pattern.elements.flatMap(declared);
    case "AssignmentPattern":
      return declared(pattern.left);
    case "RestElement":
      return declared(pattern.argument);
    default:
      return [];
  }
}

function namesOf(part: ImportDeclaration["specifiers"][number]): [local: string, exported: string] {
  if (part.type !== "ImportSpecifier")
    return [part.local.name, part.type === "ImportDefaultSpecifier" ? "default" : "*"];
  return [part.local.name, part.imported.type === "Identifier" ? part.imported.name : String(part.imported.value)];
}

function statementsOf(block: Literal, context: Context): Program["body"] {
  try {
    const options = { ecmaVersion: "latest", sourceType: "module", locations: true, ranges: true } as const;
    return (JavaScript.parse(block.value, options) as Program).body;
  } catch (error) {
    const line = context.at(block).line + ((error as { loc?: { line: number } }).loc?.line ?? 1) - 1;
    const fault = `The import or export cannot be read: ${messageOf(error).replace(/ \(\d+:\d+\)$/, "")}.`;
    context.problems.error(
      { file: context.file, line },
      fault,
      'Correct it. If it is prose, write "Import" or "Export" with a capital.',
    );
    return [];
  }
}

/** Every word in the file's JavaScript and tags, apart from its imports. It may hold more than the names in use. */
function namesUsed(tree: Root): Set<string> {
  const codeOf = (node: Nodes): string[] => {
    if (node.type === "mdxjsEsm") return [node.value.replace(/^import\b[^"']*["'][^"']*["']/gm, "")];
    if (node.type === "mdxFlowExpression" || node.type === "mdxTextExpression") return [node.value];
    const inner = "children" in node ? node.children.flatMap(codeOf) : [];
    if (node.type !== "mdxJsxFlowElement" && node.type !== "mdxJsxTextElement") return inner;
    const values = node.attributes.map(({ type, value }) =>
      typeof value === "object" ? value?.value : type === "mdxJsxAttribute" ? "" : value,
    );
    return [node.name ?? "", ...values.map((value) => value ?? ""), ...inner];
  };
  return new Set(
    codeOf(tree)
      .join(" ")
      .match(/(?<![\w$]|[^.]\.)[\w$]+/g),
  );
}

/** An import may also stand between a component's tags. */
function takeStatements(parent: Nodes): Literal[] {
  if (!("children" in parent)) return [];
  const blocks = parent.children.flatMap((node) =>
    node.type === "mdxjsEsm" ? node : node.type === "mdxJsxFlowElement" ? takeStatements(node) : [],
  );
  if (blocks.length > 0) parent.children = parent.children.filter((node) => node.type !== "mdxjsEsm");
  return blocks;
}

/** Takes the imports and exports out of the tree. */
export function readScript(tree: Root, context: Context): Script {
  const script: Script = { imports: [], exports: "", names: new Map(), frontmatterNames: [], provided: new Map() };
  if (!context.mdx) return script;
  const used = namesUsed(tree);
  for (const block of takeStatements(tree)) {
    for (const statement of statementsOf(block, context)) {
      const [start, end] = statement.range!;
      const line = context.at(block).line + statement.loc!.start.line - 1;
      const source = "source" in statement ? statement.source : undefined;
      const specifier = String(source?.value);

      if (statement.type === "ImportDeclaration" && OTHER_GENERATORS.test(specifier)) {
        for (const { local, ...part } of statement.specifiers) {
          const name =
            "imported" in part && part.imported.type === "Identifier"
              ? part.imported.name
              : specifier.split("/").at(-1)!;
          if (context.components.includes(name)) script.provided.set(local.name, name);
          else if (name === "useBaseUrl") {
            script.imports.push({
              clause: `import { withPrefix as ${local.name} } from `,
              specifier: "gatsby",
              names: [[local.name, "withPrefix"]],
              line,
            });
            script.names.set(local.name, "gatsby");
          } else if (used.has(local.name)) {
            const repair = didYouMean(
              nearest(name, context.components),
              `Export a "${name}" from the site's components, or remove it.`,
            );
            context.problems.error(
              { file: context.file, line },
              `"${name}" from "${specifier}" has no counterpart here.`,
              repair,
            );
            script.provided.set(local.name, name);
          }
        }
        continue;
      }
      const names = statement.type === "ImportDeclaration" ? statement.specifiers.map(namesOf) : undefined;
      if (source) script.imports.push({ clause: block.value.slice(start, source.range![0]), specifier, names, line });
      else script.exports += `${markInlineImports(block.value.slice(start, end), false, line, script.imports)}\n\n`;

      if (statement.type === "ImportDeclaration") {
        for (const { local } of statement.specifiers) script.names.set(local.name, specifier);
      } else if (statement.type === "ExportNamedDeclaration" && statement.declaration) {
        const { declaration } = statement;
        const patterns =
          declaration.type === "VariableDeclaration" ? declaration.declarations.map(({ id }) => id) : [declaration.id];
        for (const name of patterns.flatMap(declared)) script.names.set(name, undefined);
      } else if (statement.type === "ExportNamedDeclaration" && source) {
        for (const { exported } of statement.specifiers)
          if (exported.type === "Identifier") script.names.set(exported.name, specifier);
      }
    }
  }

  // Docusaurus and Astro give a page its frontmatter under these names.
  for (const name of ["frontMatter", "frontmatter"]) {
    if (script.names.has(name) || !used.has(name)) continue;
    script.frontmatterNames.push(name);
    script.names.set(name, undefined);
  }
  return script;
}
