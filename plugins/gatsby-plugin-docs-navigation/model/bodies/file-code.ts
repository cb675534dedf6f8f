// Decides what of a file's JavaScript is data, and gathers the rest for its module.
import type { Expression, ImportDeclaration, Node } from "estree-jsx";
import { IMAGE_EXTENSION } from "../../content/disk";
import type { PageSource } from "../../content/types";
import { namesIn, parseExpression, parseStatements, template, toLiteral } from "../../markdown/mdx/javascript";
import { knownValue, namePath, type Lookup } from "../../markdown/mdx/literals";
import { requestsIn } from "../../markdown/mdx/requests";
import { exportTaken, type Statement } from "../../markdown/mdx/script";
import type { Located } from "./imports";

/** What the code of one file needs of the rest of the site. */
export interface Workshop {
  /** The URL of an imported image, or the value of a file of JSON. */
  fileValue(path: string): unknown;
  /** Each gives a path to import: that of a partial's code, if it has any, and that of the whole partial as a component. */
  codePath(partial: PageSource): string | undefined;
  componentPath(partial: PageSource): string;
}

export interface FileCode {
  /** Its imports and exports, in the order written. */
  statements: Statement[];
  /** What the browser computes, by the key that the body has for it. */
  values: Map<string, Expression>;
  /** For each expression of the document, its value or its key. The name of a partial has neither. */
  expressions: ({ value: unknown } | { key: string } | undefined)[];
  /** For each partial that has code, the key of its module. */
  partKeys: Map<PageSource, string>;
}

/** A larger value is downloaded once, and not with each page. */
const MOST_INLINE = 10_000;
/** A site's loader may make a component of an SVG, so one is taken for a URL only where a URL belongs. */
const TAKES_URL = /src|href|url|poster|image|img|source|^(to|style)$/i;

const isImport = (statement: Statement): statement is ImportDeclaration => statement.type === "ImportDeclaration";
const namesOf = (nodes: Node[]) => nodes.flatMap((node) => [...namesIn(node)]);

/** `located` has what each import of the document leads to. */
export function readFileCode(source: PageSource, located: Located[], workshop: Workshop): FileCode {
  const { script, uses = [], frontmatter } = source.document;
  const written = script!.statements.flatMap(parseStatements);
  const targetOf = ({ source: path }: ImportDeclaration) => located[Number(path.value)]!;
  const defaults = new Map(
    written
      .filter(isImport)
      .flatMap((statement) =>
        statement.specifiers.flatMap((part) =>
          exportTaken(part) === "default" ? [[part.local.name, targetOf(statement).path] as const] : [],
        ),
      ),
  );
  const ofPartials = new Set(uses.flatMap((use) => (source.imported.has(use.specifier) ? use.expression : [])));
  const parsed = script!.expressions.map(({ code }, index) =>
    ofPartials.has(index) ? undefined : parseExpression(code),
  );

  // The names that code holds. It may change an object, so from then on none of its parts is known.
  const live = new Set(namesOf(written.filter((statement) => !isImport(statement))));
  const lookupFor =
    (prop = ""): Lookup =>
    (name) => {
      const path = defaults.get(name);
      if (path && IMAGE_EXTENSION.test(path))
        return !/\.svg$/i.test(path) || TAKES_URL.test(prop) ? workshop.fileValue(path) : undefined;
      if (live.has(name)) return undefined;
      if (script!.frontmatterNames.includes(name)) return JSON.parse(JSON.stringify(frontmatter));
      return path && workshop.fileValue(path);
    };
  let known: ({ value: unknown } | undefined)[];
  for (let size = -1; size < live.size;) {
    size = live.size;
    known = parsed.map((expression, index) => {
      const found = expression && knownValue(expression, lookupFor(script!.expressions[index]!.prop));
      if (found && JSON.stringify(found.value).length <= MOST_INLINE) return found;
      for (const name of namesOf(expression ? [expression] : [])) live.add(name);
      return undefined;
    });
  }

  function relocated<T extends Node>(node: T): T {
    for (const { specifier, replace } of requestsIn(node)) {
      const { path, partial } = located[Number(specifier)]!;
      replace(partial ? workshop.componentPath(partial) : path);
    }
    return node;
  }

  const values: FileCode["values"] = new Map();
  const expressions = parsed.map((expression, index) => {
    if (!expression || known[index]) return known[index];
    // By its name, so that pages with the same imports share a module.
    const key = namePath(expression)?.join(".") ?? String(index);
    values.set(key, relocated(expression));
    return { key };
  });

  const partKeys: FileCode["partKeys"] = new Map();
  function importOfCode(partial: PageSource): Statement[] {
    const path = workshop.codePath(partial);
    if (!path || partKeys.has(partial)) return [];
    const name = { type: "Identifier", name: `_docsPartial${partKeys.size}` } as const;
    partKeys.set(partial, name.name);
    values.set(name.name, name);
    return template('import * as NAME from "PATH"', { NAME: name, PATH: toLiteral(path) });
  }

  const statements = written.flatMap((statement) => {
    if (!isImport(statement)) return relocated(statement);
    const { partial, runs } = targetOf(statement);
    const isUsed = statement.specifiers.some(({ local }) => live.has(local.name));
    const isWanted = isUsed || (!partial && (runs || statement.specifiers.length === 0));
    // Webpack would bundle an export that nothing uses, only to warn if it is missing.
    statement.specifiers = statement.specifiers.filter(({ local }) => live.has(local.name));
    return [...(partial ? importOfCode(partial) : []), ...(isWanted ? [relocated(statement)] : [])];
  });
  const text = toLiteral(JSON.stringify(frontmatter));
  const given = script!.frontmatterNames
    .filter((name) => live.has(name))
    .flatMap((name) => template("export const NAME = JSON.parse(TEXT)", { NAME: parseExpression(name), TEXT: text }));
  return { statements: [...given, ...statements], values, expressions, partKeys };
}
