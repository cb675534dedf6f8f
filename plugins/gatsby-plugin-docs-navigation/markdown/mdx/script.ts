// The JavaScript of one `.mdx` file, gathered while the file is rendered.
import type { Expression, ImportDeclaration, Node, Pattern, Program } from "estree-jsx";
import { messageOf, type Place } from "../../base/problems";
import type { Fields } from "../../base/values";
import type { Code, Context, Import, PartialUse } from "../types";
import { holdsQuery, namesIn, parseBraces, parseStatements, print } from "./javascript";
import { knownValue, type Lookup } from "./literals";
import { requestsIn } from "./requests";

export type Statement = Program["body"][number];

/** Docusaurus and Astro give a page its frontmatter under these names. */
const FRONTMATTER_NAMES = ["frontMatter", "frontmatter"];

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

export function exportTaken(part: ImportDeclaration["specifiers"][number]): string {
  if (part.type !== "ImportSpecifier") return part.type === "ImportDefaultSpecifier" ? "default" : "*";
  return part.imported.type === "Identifier" ? part.imported.name : String(part.imported.value);
}

/** Acorn ends its messages with a line and a column. */
const POSITION = / \(\d+:\d+\)$/;

export class Script {
  readonly imports: Import[] = [];
  readonly uses: PartialUse[] = [];
  /** The names that the file declares. One that is imported has its specifier and the export that it takes. */
  readonly names = new Map<string, { specifier?: string; exported?: string }>();
  /** Imports from other generators that the site's own components answer, by local name. */
  readonly provided = new Map<string, string>();
  /** The names that its exports and expressions hold. */
  readonly used = new Set<string>();
  readonly code: Code = {
    statements: [],
    expressions: [],
    frontmatterNames: [],
    missing: [],
    hasLayout: false,
    hasQuery: false,
    readsProps: false,
  };
  private readonly constants = new Map<string, unknown>();

  constructor(
    private readonly context: Context,
    private readonly frontmatter: Fields,
  ) {}

  isDeclared = (name: string): boolean => this.names.has(name) || name === "props" || FRONTMATTER_NAMES.includes(name);

  /** The values that the file itself gives: its exported constants and its frontmatter. */
  lookup: Lookup = (name) =>
    FRONTMATTER_NAMES.includes(name) && !this.names.has(name)
      ? JSON.parse(JSON.stringify(this.frontmatter))
      : this.constants.get(name);

  /** The statements of a block. Reports one that is not JavaScript, and gives none. */
  readStatements(code: string, place: Place): Statement[] {
    const repair = 'Correct it. If it is prose, write "Import" or "Export" with a capital.';
    return this.attempt(() => parseStatements(code), place, "The import or export", repair) ?? [];
  }

  readBraces(code: string, place: Place) {
    const repair = 'Correct it, or write "\\{" to show the brace.';
    return this.attempt(() => parseBraces(code), place, "The expression", repair);
  }

  private attempt<T>(parse: () => T, { file, line }: Place, what: string, repair: string): T | undefined {
    try {
      return parse();
    } catch (error) {
      const place = { file, line: line + ((error as { loc?: { line: number } }).loc?.line ?? 1) - 1 };
      const fault = `${what} cannot be read: ${messageOf(error).replace(POSITION, "")}.`;
      return void this.context.problems.error(place, fault, repair);
    }
  }

  /** `line` is that of the first line of the code that it was parsed from. */
  addStatement(statement: Statement, line: number): void {
    if (statement.type === "ImportDeclaration") {
      const specifier = String(statement.source.value);
      for (const part of statement.specifiers)
        this.names.set(part.local.name, { specifier, exported: exportTaken(part) });
    } else if (statement.type === "ExportNamedDeclaration" && statement.declaration?.type === "VariableDeclaration") {
      for (const { id, init } of statement.declaration.declarations) {
        for (const name of declared(id)) this.names.set(name, {});
        if (statement.declaration.kind === "const" && id.type === "Identifier" && init)
          this.constants.set(id.name, knownValue(init, this.lookup)?.value);
      }
    } else if ("declaration" in statement && statement.declaration && "id" in statement.declaration) {
      for (const name of declared(statement.declaration.id ?? null)) this.names.set(name, {});
    }
    this.code.statements.push(this.take(statement, line));
  }

  /** Returns the number by which a body names it. */
  addExpression(expression: Expression, line: number, prop?: string): number {
    this.code.readsProps ||= namesIn(expression).has("props");
    return this.code.expressions.push({ code: this.take(expression, line), prop }) - 1;
  }

  /** Notes what the code needs, and prints it with the number of an import in place of each path. */
  private take(node: Node, line: number): string {
    if (node.type !== "ImportDeclaration") for (const name of namesIn(node)) this.used.add(name);
    this.code.hasQuery ||= holdsQuery(node);
    const parts = node.type === "ImportDeclaration" ? node.specifiers : [];
    const defaultName = parts.find((part) => exportTaken(part) === "default")?.local.name;
    for (const { specifier, isPrefix, lineOffset, replace } of requestsIn(node))
      replace(String(this.imports.push({ specifier, isPrefix, defaultName, line: line + lineOffset }) - 1));
    return print(node);
  }

  /** Undefined for a file that needs no JavaScript. */
  finish(): Code | undefined {
    const { statements, expressions, missing } = this.code;
    const frontmatterNames = FRONTMATTER_NAMES.filter((name) => this.used.has(name) && !this.names.has(name));
    return statements.length + expressions.length + missing.length > 0 ? { ...this.code, frontmatterNames } : undefined;
  }
}
