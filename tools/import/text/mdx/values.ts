// The values of a page's expressions, as far as they are data.
import type * as Tree from "estree";
import type { Nodes } from "mdast";
import { inTime } from "../../old/budget";
import { Interpreter, Scope } from "../../old/script/interpreter";
import { valueOf } from "../../old/script/modules";
import type { Conversion } from "../conversion";
import { needsOfExpression } from "./code";
import { meaningOf, type Meaning } from "./imports";

export type Element = Extract<Nodes, { type: "mdxJsxFlowElement" | "mdxJsxTextElement" }>;

/** Among the values a file is its path, and its text is that path behind this mark. */
export const TEXT = "\0";

export function valuesOf(names: Map<string, Meaning>, exported: Tree.ExportNamedDeclaration[], conversion: Conversion) {
  const { workshop } = conversion;
  const pathOf = (meaning: Meaning | undefined) =>
    meaning?.type === "image"
      ? conversion.wayTo(workshop.copy(meaning.file))
      : meaning?.type === "text"
        ? TEXT + meaning.file
        : undefined;
  const scope = Scope.of({
    require: (specifier: unknown) => pathOf(meaningOf(String(specifier), conversion)[0]),
    useBaseUrl: (path: unknown) => `/${String(path).replace(/^\//, "")}`,
  });
  for (const [name, meaning] of names) if ("file" in meaning) scope.define(name, () => pathOf(meaning));
  for (const { declaration } of exported) if (declaration) inTime(() => new Interpreter().declare(declaration, scope));
  // What needs a global would come out with a hole in it.
  const known = (code: string) =>
    needsOfExpression(code).usesGlobals ? undefined : valueOf(code.replace(/(?<=[\w)])\.(default|src)\b/g, ""), scope);

  function propsOf({ attributes }: Element): Record<string, unknown> {
    return Object.fromEntries(
      attributes.flatMap((each) =>
        "name" in each
          ? [[each.name, typeof each.value === "object" && each.value ? known(each.value.value) : (each.value ?? true)]]
          : [],
      ),
    );
  }

  return { pathOf, known, propsOf };
}

export type Values = ReturnType<typeof valuesOf>;
