// The imports and exports of an `.mdx` file.
import type { ExportNamedDeclaration, Identifier, ImportDeclaration } from "estree-jsx";
import type { Literal, Nodes, Root } from "mdast";
import type {} from "remark-mdx";
import { LAYOUT } from "../../base/components";
import { didYouMean, nearest } from "../../base/nearest";
import type { Context } from "../types";
import { template } from "./javascript";
import { exportTaken, type Script, type Statement } from "./script";

const OTHER_GENERATORS = /^(@theme(-original)?\/|@docusaurus\/|@astrojs\/starlight\/components$|astro:assets$)/;

/** An import from another generator that the site has no component for. It is a fault only if it is used. */
export interface Unanswered {
  local: string;
  name: string;
  specifier: string;
  line: number;
}

/** An import may also stand between a component's tags. */
function takeBlocks(parent: Nodes): Literal[] {
  if (!("children" in parent)) return [];
  const blocks = parent.children.flatMap((node) =>
    node.type === "mdxjsEsm" ? node : node.type === "mdxJsxFlowElement" ? takeBlocks(node) : [],
  );
  if (blocks.length > 0) parent.children = parent.children.filter((node) => node.type !== "mdxjsEsm");
  return blocks;
}

/** MDX puts a file's default export around its content. This gives that export a name. Undefined for any other statement. */
function asLayout(statement: Statement): Statement[] | undefined {
  const exported: Identifier = { type: "Identifier", name: LAYOUT };
  if (statement.type === "ExportNamedDeclaration") {
    const part = statement.specifiers.find((each) => "name" in each.exported && each.exported.name === "default");
    if (part) part.exported = exported;
    return part && [statement];
  }
  if (statement.type !== "ExportDefaultDeclaration") return undefined;
  const { declaration } = statement;
  if (declaration.type !== "FunctionDeclaration" && declaration.type !== "ClassDeclaration")
    return template("export const NAME = VALUE", { NAME: exported, VALUE: declaration });
  const { id } = declaration;
  const [named] = template("export {}") as [ExportNamedDeclaration];
  named.declaration = { ...declaration, id: id ?? exported };
  return [named, ...(id ? template("export { LOCAL as NAME }", { LOCAL: id, NAME: exported }) : [])];
}

/** A page and its includes may import the same name, which JavaScript would refuse. The last import counts. */
function dropRepeatedNames(statements: Statement[]): void {
  const taken = new Set<string>();
  for (const statement of statements.toReversed())
    if (statement.type === "ImportDeclaration")
      statement.specifiers = statement.specifiers.filter(
        ({ local }) => !taken.has(local.name) && taken.add(local.name),
      );
}

/** Takes the imports and exports out of the tree, and into the script. */
export function takeStatements(tree: Root, script: Script, context: Context): Unanswered[] {
  const unanswered: Unanswered[] = [];

  function answer({ specifiers, source }: ImportDeclaration, line: number): void {
    const specifier = String(source.value);
    for (const part of specifiers) {
      const local = part.local.name;
      const name = part.type === "ImportSpecifier" ? exportTaken(part) : specifier.split("/").at(-1)!;
      if (name === "useBaseUrl" && !context.components.includes(name)) {
        script.addStatement(template('import { withPrefix as LOCAL } from "gatsby"', { LOCAL: part.local })[0]!, line);
        continue;
      }
      script.provided.set(local, name);
      if (!context.components.includes(name)) unanswered.push({ local, name, specifier, line });
    }
  }

  const all = takeBlocks(tree).flatMap((block) => {
    const place = context.at(block);
    return script.readStatements(block.value, place).map((statement) => ({ statement, line: place.line }));
  });
  dropRepeatedNames(all.map(({ statement }) => statement));
  for (const { statement, line } of all) {
    if (statement.type === "ImportDeclaration" && OTHER_GENERATORS.test(String(statement.source.value))) {
      answer(statement, line + statement.loc!.start.line - 1);
    } else if (statement.type !== "EmptyStatement") {
      const layout = asLayout(statement);
      script.code.hasLayout ||= layout !== undefined;
      for (const each of layout ?? [statement]) script.addStatement(each, line);
    }
  }
  return unanswered;
}

export function reportUnanswered(unanswered: Unanswered[], script: Script, context: Context): void {
  for (const { name, specifier, line } of unanswered.filter(({ local }) => script.used.has(local)))
    context.problems.error(
      { file: context.file, line },
      `"${name}" from "${specifier}" has no counterpart here.`,
      didYouMean(nearest(name, context.components), `Export a "${name}" from the site's components, or remove it.`),
    );
}
