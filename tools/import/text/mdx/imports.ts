// Decides what becomes of each import and export of a page.
import type * as Tree from "estree";
import { PAGE_EXTENSION } from "gatsby-plugin-docs-navigation/tools";
import type { Root } from "mdast";
import { copyComponent, isInstalled } from "../../new/components";
import { findModule } from "../../old/script/modules";
import type { Conversion } from "../conversion";
import type { Edit } from "../edits";
import { nodesOf, rangeOf, sourceOf } from "../parse";
import { needsOf, parseModule } from "./code";
import { exportsLiterals } from "./literals";

/** What a name in the page stands for. */
export type Meaning =
  /** It works here as it is. */
  | { type: "kept" }
  /** A component or function of the old generator, by its own name. */
  | { type: "theirs"; name: string }
  | { type: "image" | "text"; file: string }
  | { type: "lost"; reason?: string };

const THEIRS = /^(@theme(-original|-init)?\/|@docusaurus\/|@astrojs\/starlight\/components$|astro:assets$)/;
const MEDIA = /\.(png|jpe?g|gif|svg|webp|avif|mp4|webm|pdf)$/i;

/** What an import gives, and the specifier that gives it here if it stays. */
export function meaningOf(specifier: string, conversion: Conversion): [Meaning, string?] {
  const { repository, workshop, page } = conversion;
  const [, loaders = "", bare = "", query = ""] = /^(.*!)?([^?]*)(.*)$/s.exec(specifier)!;
  const isOwn =
    bare.startsWith(".") || Object.keys(workshop.site.aliases ?? {}).some((alias) => bare.startsWith(alias));
  if (!isOwn)
    return workshop.keepsScripts && isInstalled(specifier, workshop.target)
      ? [{ type: "kept" }, specifier]
      : [{ type: "lost", reason: workshop.keepsScripts ? `this site lacks "${specifier}"` : undefined }];
  const file = findModule(repository, conversion.pathOf(bare));
  if (!file) return [{ type: "lost" }];
  if (/raw/.test(loaders + query)) return [{ type: "text", file }];
  if (MEDIA.test(file)) return [{ type: "image", file }];
  const isCode = workshop.keepsScripts && !loaders && !PAGE_EXTENSION.test(file) && !file.endsWith(".json");
  const component = isCode ? copyComponent(file, workshop) : {};
  const path = PAGE_EXTENSION.test(file)
    ? workshop.partial(file, page)
    : file.endsWith(".json")
      ? workshop.copy(file)
      : component.path;
  if (!path) return [{ type: "lost", reason: component.reason }];
  const way = conversion.wayTo(path);
  return [{ type: "kept" }, way.replace(/(\/index)?\.[jt]sx?$/, "") === bare ? bare : way];
}

export function convertImports(text: string, tree: Root, conversion: Conversion) {
  const names = new Map<string, Meaning>();
  const edits: Edit[] = [];
  const statements = nodesOf(tree)
    .filter((node) => node.type === "mdxjsEsm")
    .flatMap((node) =>
      parseModule(sourceOf(text, node)).body.map((statement) => {
        const [start, end] = statement.range!.map((offset) => offset + rangeOf(node).start) as [number, number];
        return { statement, start, end, blockEnd: rangeOf(node).start + sourceOf(text, node).trimEnd().length };
      }),
    );
  const isLeft = new Set<Tree.Node>();
  const remove = ({ start, end }: { start: number; end: number }) =>
    edits.push({ start, end: end + (text[end] === "\n" ? 1 : 0), text: "" });
  function leave(each: (typeof statements)[number]) {
    isLeft.add(each.statement);
    remove(each);
    // Below the block, where a comment is no part of its JavaScript.
    const start = each.blockEnd + (text[each.blockEnd] === "\n" ? 1 : 0);
    const source = text.slice(each.start, each.end);
    edits.push({
      start,
      end: start,
      text: `\n${each.statement.type === "ImportDeclaration" && each.statement.specifiers.length > 0 ? conversion.aside(source) : conversion.leave("script", source)}\n`,
    });
  }

  for (const each of statements) {
    const { statement } = each;
    if (statement.type !== "ImportDeclaration") continue;
    const specifier = String(statement.source.value);
    if (THEIRS.test(specifier)) {
      for (const part of statement.specifiers) {
        const name =
          part.type === "ImportSpecifier" && part.imported.type === "Identifier"
            ? part.imported.name
            : specifier.split("/").at(-1)!;
        names.set(part.local.name, { type: "theirs", name });
      }
      remove(each);
      continue;
    }
    // A style sheet of the old theme would restyle every page.
    const [meaning, here] =
      statement.specifiers.length === 0 ? [{ type: "lost" } as const] : meaningOf(specifier, conversion);
    for (const { local } of statement.specifiers) names.set(local.name, meaning);
    const at = text.lastIndexOf(specifier, each.end);
    if (meaning.type === "lost") leave(each);
    else if (here === undefined) remove(each);
    else if (here !== specifier) edits.push({ start: at, end: at + specifier.length, text: here });
  }

  const exports = statements
    .filter(({ statement }) => statement.type !== "ImportDeclaration")
    .map((each) => {
      const declaration = each.statement.type === "ExportNamedDeclaration" ? each.statement.declaration : undefined;
      const ids =
        declaration?.type === "VariableDeclaration"
          ? declaration.declarations.map(({ id }) => id)
          : declaration
            ? [declaration.id]
            : [];
      const own = ids.flatMap((id) => [...needsOf(id).names]);
      for (const name of own) names.set(name, { type: "kept" });
      return { each, own, ...needsOf(each.statement) };
    });
  const works = (name: string) => {
    const meaning = names.get(name);
    return (
      meaning?.type === "kept" ||
      ((!meaning || (meaning.type === "theirs" && meaning.name === name)) &&
        conversion.workshop.components.includes(name))
    );
  };
  // An export that is left takes those that use it along. Docusaurus read `toc` itself.
  for (let count = -1; count < isLeft.size;) {
    count = isLeft.size;
    for (const { each, own, names: needed } of exports) {
      const isSound =
        own.length > 0 &&
        !own.includes("toc") &&
        [...needed].every(works) &&
        (conversion.workshop.keepsScripts || exportsLiterals(each.statement));
      if (isSound || isLeft.has(each.statement)) continue;
      leave(each);
      for (const name of own) names.set(name, { type: "lost" });
    }
  }
  const exported = statements.flatMap(({ statement }) =>
    statement.type === "ExportNamedDeclaration" ? statement : [],
  );
  return { names, edits, works, exported };
}
