// A snippet becomes a partial. There it was pasted into the page, and so saw its props by their bare names.
import type { Identifier } from "estree";
import { asText } from "gatsby-plugin-docs-navigation/tools";
import type { Root } from "mdast";
import { posix } from "node:path";
import { stemOf } from "../../old/pages";
import type { Conversion } from "../../text/conversion";
import { applyEdits, block, type Edit, type Replacement } from "../../text/edits";
import { withoutFrontmatter } from "../../text/includes";
import { needsOfExpression, parseModule } from "../../text/mdx/code";
import { asMdx, rewriteComponents, statementsOf, type Component, type Components } from "../../text/mdx/components";
import { inCode, nodesOf, rangeOf } from "../../text/parse";
import { capitalize } from "../../text/write";
import { definitionsIn, reactImport, type Definition } from "./definitions";

/** The components of a snippet. A file of code is copied with the import that it lacks. */
function definitionsOf(file: string, conversion: Conversion): Definition[] {
  const { repository, workshop } = conversion;
  const source = withoutFrontmatter(repository.text(file) ?? "");
  if (/\.mdx?$/.test(file)) {
    const page = asMdx(source, conversion);
    return page ? definitionsIn(statementsOf(page.text, page.tree), workshop.components, conversion) : [];
  }
  let code;
  try {
    code = parseModule(source).body;
  } catch {
    return []; // It has types, and so names its imports as any other module does.
  }
  const all = definitionsIn(
    code.map((statement) => ({ statement, source })),
    [],
    conversion,
  );
  if (reactImport(code) && all.some(({ fault }) => !fault)) workshop.copy(file, `${reactImport(code)}\n${source}`);
  return all;
}

/** A prop reached the snippet's code too, which only a copy can show here. */
function pasted(file: string, { props }: Component, conversion: Conversion): Replacement {
  const text = withoutFrontmatter(conversion.repository.text(file) ?? "");
  const uses = [...text.matchAll(/\{(\w+)\}/g)].filter(([, name]) => asText(props[name!]));
  const isInCode = inCode(text);
  if (!uses.some(({ index }) => isInCode(index) || !conversion.workshop.keepsScripts) || /^import /m.test(text))
    return undefined;
  const edits = uses.map(({ 0: whole, 1: name, index: start }) => {
    const value = asText(props[name!])!;
    return { start, end: start + whole.length, text: isInCode(start) ? value : `{${JSON.stringify(value)}}` };
  });
  // Such an export only declared the props.
  return block(
    applyEdits(text, edits)
      .replace(/^export const \w+ = .*<><\/>;?$/m, "")
      .trim(),
  );
}

/** Puts `props.` before each name in a snippet that some page gives as a prop. */
function nameProps(text: string, tree: Root, { workshop }: Conversion): Edit[] {
  const isProp = (name: string) =>
    /^[a-z]\w*$/.test(name) &&
    !text.includes(`const ${name} =`) &&
    workshop.site.pages.some(({ body }) => body.includes(`${name}=`));
  return nodesOf(tree).flatMap((node) => {
    const codes =
      node.type === "mdxFlowExpression" || node.type === "mdxTextExpression"
        ? [node.value]
        : node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement"
          ? node.attributes.flatMap(({ value }) => (typeof value === "object" && value ? value.value : []))
          : [];
    return codes.flatMap((code) => {
      const names = [...needsOfExpression(code).names].filter(isProp);
      const start = text.indexOf(`{${code}}`, rangeOf(node).start) + 1;
      if (names.length === 0 || start === 0 || start > rangeOf(node).end) return [];
      const textOrName = new RegExp(`(["']).*?\\1|(?<![\\w./-])(?:${names.join("|")})\\b`, "g");
      return {
        start,
        end: start + code.length,
        text: code.replace(textOrName, (all, quote) => (quote ? all : `props.${all}`)),
      };
    });
  });
}

/** `top` is the site's folder. */
export function convertSnippets(written: string, conversion: Conversion, top: string): string {
  const isSnippet = !conversion.workshop.site.pages.includes(conversion.page);
  const page = (isSnippet || /^(import|export) |<Snippet\b/m.test(written)) && asMdx(written, conversion);
  if (!page) return written;
  const { text, tree } = page;
  const { repository, workshop } = conversion;
  const statements = statementsOf(text, tree);
  const edits = isSnippet ? nameProps(text, tree, conversion) : [];
  const imports = new Set([reactImport(statements.map(({ statement }) => statement))]);
  const components: Components = {
    // The older way to name one.
    Snippet({ text: prop }) {
      const paths = ["snippets", "_snippets"].map((folder) => `${top}/${folder}/${prop("file")}`);
      const file = repository.find(...paths, ...paths.map((path) => `${path}.mdx`));
      if (!file) return undefined;
      const path = posix.relative(top, file);
      const name = `Snippet${stemOf(path)
        .split(/[^a-z\d]+/i)
        .slice(path.startsWith("_") ? 2 : 1)
        .map(capitalize)
        .join("")}`;
      imports.add(`import ${name} from ${JSON.stringify(`/${path}`)};\n`);
      return `<${name} />`;
    },
  };

  const own = definitionsIn(statements, workshop.components, conversion);
  for (const { statement, source, start, end } of statements) {
    const defined = own.find(({ name, expand }) => expand && text.startsWith(`export const ${name} `, start));
    if (defined && !isSnippet) {
      components[defined.name] = defined.expand!;
      edits.push({ start, end, text: "" });
    }
    const file =
      statement.type === "ImportDeclaration" && repository.find(conversion.pathOf(String(statement.source.value)));
    if (!file) continue;
    const definitions = definitionsOf(file, conversion);
    const faulty = statement.specifiers.flatMap((part) => {
      const { name } = part.local;
      if (part.type === "ImportDefaultSpecifier" && /\.mdx?$/.test(file))
        components[`own:${name}`] = (use) => pasted(file, use, conversion);
      const found = "imported" in part && definitions.find((each) => each.name === (part.imported as Identifier).name);
      if (found && found.expand) components[name] = found.expand;
      return found && found.fault ? { part, ...found } : [];
    });
    if (faulty.length === 0) continue;
    const kept = statement.specifiers.filter((each) => "imported" in each && !faulty.some(({ part }) => part === each));
    const names = kept.map(({ range }) => source.slice(...range!));
    edits.push({
      start,
      end,
      text: kept.length > 0 ? `import { ${names.join(", ")} } from ${statement.source.raw};` : "",
    });
  }

  const rewritten = rewriteComponents(applyEdits(text, edits), conversion, { components });
  const head = [...imports].join("");
  return head ? `\n${head}\n${rewritten.replace(/^\n+/, "")}` : rewritten;
}
