// Rewrites the components that a generator gave every page, from the inside out.
import { asText } from "gatsby-plugin-docs-navigation/tools";
import type { Code, Nodes } from "mdast";
import { nameOf } from "../../old/pages";
import { Unknown } from "../../old/script/values";
import type { Conversion } from "../conversion";
import { applyEdits, editOf, extract, indent, prefixAt, type Edit, type Replacement } from "../edits";
import { innerRange, nodesOf, parse, rangeOf, sourceOf, type Range } from "../parse";
import { capitalize, literal, paragraphs } from "../write";
import { parseModule } from "./code";
import { repairMdx } from "./repair";
import { valuesOf, type Element } from "./values";

export interface Component {
  /** One that the page declares itself starts with `own:`. */
  name: string;
  source: string;
  /** Those that are data. */
  props: Record<string, unknown>;
  /** A prop as readers saw it, also if it is JSX. For a list, one text for each item. */
  text(prop: string): string | undefined;
  texts(prop: string): string[];
  parent?: Component;
  children: Component[];
  /** Its place among the components of its name that have the same parent. */
  index: number;
  /** What it holds, converted and without its margin. */
  inner(): string;
}

/** A handler that gives nothing leaves its component as it is. */
export type Components = Record<string, (component: Component) => Replacement>;

export interface ComponentSyntax {
  components: Components;
  /** Where pages imported them from. Such imports go. Any other component that a page declares stays its own. */
  packages?: RegExp;
  /** What is to follow the fence of a block of code. */
  fence?(code: Code, parent?: Component): string | undefined;
}

const isElement = (node: Nodes): node is Element =>
  node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";

/** No block can stand in these. */
const ONE_LINE = /^(tableCell|heading|link|strong|emphasis|delete|mdxJsxTextElement)$/;

type Script = { type?: string; value?: unknown; children?: Script[]; expression?: Script; elements?: Script[] };

const scriptOf = (code: string) => (parseModule(`(${code}\n)`).body[0] as Script).expression;
const wordsOf = (node: Script | undefined): string =>
  String(node?.value ?? node?.children?.map(wordsOf).join("") ?? (node?.expression ? wordsOf(node.expression) : ""));

/** The imports and exports of a page, each with its place. The ranges of a statement lie in its `source`. */
export const statementsOf = (text: string, tree: Nodes) =>
  nodesOf(tree)
    .filter((node) => node.type === "mdxjsEsm")
    .flatMap((node) =>
      parseModule(sourceOf(text, node)).body.map((statement) => {
        const [start, end] = statement.range!.map((offset) => offset + rangeOf(node).start) as [number, number];
        return { statement, source: sourceOf(text, node), start, end };
      }),
    );

/** The page as sound MDX with its tree, or undefined if it is to be read as plain Markdown. */
export function asMdx(written: string, { mayBeMdx, workshop: { site } }: Conversion) {
  const text = mayBeMdx ? repairMdx(written, site) : undefined;
  return text === undefined ? undefined : { text, tree: parse(text, { ...site, isMdx: true }) };
}

/** What each name that a page declares is called in the generator's packages, and the edits that remove their imports. */
function declarationsOf(text: string, statements: ReturnType<typeof statementsOf>, packages: RegExp | undefined) {
  const names = new Map<string, string | undefined>();
  const removals: Edit[] = [];
  for (const { statement, start, end } of statements) {
    const own = /^export (?:const|function) (\w+)/.exec(text.slice(start, end))?.[1];
    if (own) names.set(own, undefined);
    if (statement.type !== "ImportDeclaration") continue;
    const from = String(statement.source.value);
    const isTheirs = packages?.test(from);
    for (const part of statement.specifiers) {
      const name = "imported" in part && "name" in part.imported ? part.imported.name : capitalize(nameOf(from));
      names.set(part.local.name, isTheirs ? name : undefined);
    }
    if (isTheirs) removals.push({ start, end: end + (text[end] === "\n" ? 1 : 0), text: "" });
  }
  return { names, removals };
}

export function rewriteComponents(written: string, conversion: Conversion, syntax: ComponentSyntax): string {
  const page = asMdx(written, conversion);
  if (!page) return written;
  const { text, tree } = page;
  const statements = statementsOf(text, tree);
  const { names, removals } = declarationsOf(text, statements, syntax.packages);
  const exported = statements.flatMap(({ statement }) =>
    statement.type === "ExportNamedDeclaration" ? statement : [],
  );
  const { propsOf } = valuesOf(new Map(), exported, conversion);
  const components = new Map<Nodes, Component>();

  /** A part of the page with the edits in it, as it would stand by itself. */
  function part(range: Range, edits: Edit[]): string {
    const start = range.start + text.slice(range.start, range.end).search(/\S|$/);
    const prefix = prefixAt(text, start);
    const shift = (offset: number) => Math.max(offset, start) - start + prefix.length;
    const edited = applyEdits(
      prefix + text.slice(start, range.end),
      edits.map((edit) => ({ ...edit, start: shift(edit.start), end: shift(edit.end) })),
    );
    return extract(edited, { start: prefix.length, end: edited.length }, prefix);
  }

  // Authors indent as they like, since MDX has no indented code. So each block loses its own margin.
  const innerOf = (node: Element, own: Component) =>
    node.type === "mdxJsxTextElement" || node.children.some(({ type }) => /^(text|inlineCode|link|strong)$/.test(type))
      ? part(
          innerRange(node),
          node.children.flatMap((child) => editsIn(child, own)),
        )
      : paragraphs(...node.children.map((child) => part(rangeOf(child), editsIn(child, own))));

  function describe(node: Nodes, parent: Component | undefined, siblings: Component[]): void {
    if (!isElement(node)) {
      if ("children" in node) for (const child of node.children) describe(child, parent, siblings);
      return;
    }
    const name = (node.name ?? "").replace(/^[^.]+/, (own) =>
      names.has(own) ? (names.get(own) ?? `own:${own}`) : own,
    );
    const all = /^[a-z]+$/.test(name) && !Object.hasOwn(syntax.components, name) ? {} : propsOf(node);
    const script = (prop: string) => {
      const { value } = node.attributes.find((each) => "name" in each && each.name === prop) ?? {};
      return typeof value === "object" && value ? scriptOf(value.value) : undefined;
    };
    const own: Component = {
      name,
      source: sourceOf(text, node),
      props: Object.fromEntries(Object.entries(all).filter(([, value]) => !(value instanceof Unknown))),
      text: (prop) => asText(all[prop]) ?? asText(wordsOf(script(prop))),
      texts: (prop) =>
        (Array.isArray(all[prop]) ? (all[prop] as ({ label?: unknown } | undefined)[]) : []).map(
          (item, index) => asText(item?.label ?? item) ?? wordsOf(script(prop)?.elements?.[index]).trim(),
        ),
      parent,
      children: [],
      index: (siblings.findLast((each) => each.name === name)?.index ?? -1) + 1,
      inner: () => innerOf(node, own),
    };
    components.set(node, own);
    siblings.push(own);
    for (const child of node.children) describe(child, own, own.children);
  }

  function editsIn(node: Nodes, parent?: Component, isInLine = false): Edit[] {
    const range = rangeOf(node);
    if (node.type === "code") {
      const info = /(?<=```|~~~)[^`~\n].*/.exec(sourceOf(text, node).split("\n")[0]!);
      const start = range.start + (info?.index ?? 0);
      return info ? editOf({ start, end: start + info[0].length }, syntax.fence?.(node, parent)) : [];
    }
    const own = components.get(node);
    const given = own && Object.hasOwn(syntax.components, own.name) ? syntax.components[own.name]!(own) : undefined;
    if (own && given !== undefined) {
      const words = () => [literal(own.text("title") ?? ""), own.inner().replace(/\s+/g, " ")].join(" ").trim();
      const isMisplaced = isInLine && typeof given === "object" && given.isBlock;
      const isWhole = isMisplaced && !given.text.includes("\n");
      return editOf(range, conversion.did("components", isWhole ? given.text : isMisplaced ? words() : given));
    }
    const children: Nodes[] = "children" in node ? node.children : [];
    return children.flatMap((child) => editsIn(child, own ?? parent, isInLine || ONE_LINE.test(node.type)));
  }

  describe(tree, undefined, []);
  const converted = applyEdits(text, [...removals, ...editsIn(tree)]);
  return removals.length > 0 ? converted.replace(/^\n{2,}/, "\n") : converted;
}

/** An item of a list. `mark` is its dash or its number. */
export const listItem = (mark: string, body: string): string => `${mark} ${indent(body, " ".repeat(mark.length + 1))}`;

/** The list for a `FileTree`, from components that each have a `name`. */
export const fileList = (all: Component[]): string =>
  all
    .map(({ name, text, children }) => {
      const own = literal(text("name") ?? "").replace(/\/?$/, name.endsWith("Folder") ? "/" : "$&");
      return listItem("-", [own, fileList(children)].filter(Boolean).join("\n"));
    })
    .join("\n");
