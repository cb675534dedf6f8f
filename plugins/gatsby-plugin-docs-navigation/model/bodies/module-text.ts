// The text of each kind of generated module. Webpack and gatsby-plugin-mdx thus never read an author's file: they see
// one encoding, no frontmatter and a safe name.
import type { Expression, ObjectExpression } from "estree-jsx";
import { VALUES } from "../../base/components";
import { compareText } from "../../base/problems";
import { print, template, toLiteral } from "../../markdown/mdx/javascript";
import { namePath } from "../../markdown/mdx/literals";
import type { Statement } from "../../markdown/mdx/script";
import type { BodyNode } from "../../types";
import type { FileCode } from "./file-code";

/** Webpack is told that this is `api/body/mdx-content.tsx`. */
export const CONTENT_MODULE = "docs-navigation-content";

/** As one block, since MDX reads each block by itself. */
const printAll = (statements: Statement[]) => `${print({ type: "Program", sourceType: "module", body: statements })}\n`;

const functionsOf = (values: Map<string, Expression>): ObjectExpression => ({
  type: "ObjectExpression",
  properties: [...values]
    .sort(([a], [b]) => compareText(a, b))
    .map(([key, body]) => ({
      type: "Property",
      kind: "init",
      method: false,
      shorthand: false,
      computed: false,
      key: toLiteral(key),
      value: { type: "ArrowFunctionExpression", params: [], expression: true, body },
    })),
});

/** Whether the code only hands on what it imports, which is plain JavaScript and nothing for MDX to compile. */
export const onlyImports = ({ statements, values }: FileCode): boolean =>
  statements.every(({ type }) => type === "ImportDeclaration") && [...values.values()].every(namePath);

/**
 * A file's imports and exports, and a function for each of its expressions. Those stand in a component, so that MDX
 * gives their JSX the site's components, they may call hooks, and develop shows an edit.
 */
export const codeText = ({ statements, values }: FileCode): string =>
  printAll([
    ...statements,
    ...template("export function NAME({ props, _render }) { return _render(FUNCTIONS); }", {
      NAME: { type: "Identifier", name: VALUES },
      FUNCTIONS: functionsOf(values),
    }),
  ]);

/** The same as JavaScript, for a file with a static query: Gatsby looks for those in no MDX but a page's own. */
export function compileCode(text: string): string {
  const { compileSync }: typeof import("@mdx-js/mdx") = require("@mdx-js/mdx");
  return String(compileSync(text, { providerImportSource: "@mdx-js/react" }));
}

function wholeText(body: BodyNode[], codePath: string | undefined, maker: string, ending: string): string {
  const code = codePath ? 'import * as code from "CODE"; export * from "CODE"' : "export const code = undefined";
  return printAll(
    template(`import { ${maker} as make } from "${CONTENT_MODULE}"; ${code}; ${ending} make(JSON.parse(BODY), code)`, {
      CODE: toLiteral(codePath ?? ""),
      BODY: toLiteral(JSON.stringify(body)),
    }),
  );
}

/** A partial as a component, with its exports, for code that imports it. */
export const componentText = (body: BodyNode[], codePath: string | undefined): string =>
  wholeText(body, codePath, "partialOf", "export default");

/** A page that is a component of its own in Gatsby, as MDX. */
export const pageText = (body: BodyNode[], codePath: string | undefined): string =>
  `${wholeText(body, codePath, "pageOf", "export const DocsContent =")}\n<DocsContent {...props} />\n`;

/** Stands for the module at `path`. */
export const forwardText = (path: string): string =>
  printAll(template('export * from "PATH"; export { default } from "PATH"', { PATH: toLiteral(path) }));
