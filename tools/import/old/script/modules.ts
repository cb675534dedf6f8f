// Reads JavaScript and TypeScript as data. esbuild only takes the types out, and Node.js never sees the code.
import { transformSync, type TransformFailure } from "esbuild";
import type * as Tree from "estree";
import { isFields, JavaScript, messageOf, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import { inTime, stopIfRefused } from "../budget";
import { readData } from "../data";
import type { Repository } from "../repository";
import { globalsFor, memberOf, packagesFor } from "./builtins";
import { Interpreter, Scope } from "./interpreter";
import { resultOf, setOwn, Unknown } from "./values";

export const SCRIPT_ENDINGS = [".ts", ".mts", ".js", ".mjs", ".cjs", ".cts", ".tsx", ".jsx"];

/** The file that an import names, which may leave out its ending or write `.js` for `.ts`. */
export const findModule = (repository: Repository, path: string): string | undefined =>
  repository.find(
    path,
    ...[path, `${path}/index`, path.replace(/\.[cm]?js$/, "")].flatMap((base) =>
      [...SCRIPT_ENDINGS, ".json"].map((ending) => base + ending),
    ),
  );

const nameOf = (node: Tree.Identifier | Tree.Literal) => (node.type === "Identifier" ? node.name : String(node.value));
const defaultOf = (exports: unknown) =>
  isFields(exports) && Object.hasOwn(exports, "default") ? exports.default : exports;

export class Modules {
  private readonly interpreter = new Interpreter();
  private readonly loaded = new Map<string, { exports: unknown }>();

  /** `folder` is where the old generator was run. */
  constructor(
    private readonly repository: Repository,
    private readonly folder: string,
  ) {}

  /** What a configuration exports, or gives when it is a function. */
  read(file: string): Fields {
    const value = this.exportOf(file);
    // A package's function around the whole configuration.
    const fields = value instanceof Unknown ? value.args.find(isFields) : value;
    if (isFields(fields)) return fields;
    if (this.loaded.get(file)?.exports !== undefined)
      this.repository.report("configuration", file, "What it exports is known only by running it.", "export");
    return {};
  }

  private exportOf(file: string): unknown {
    try {
      return inTime(() => resultOf(defaultOf(this.load(file)), {}));
    } catch (error) {
      stopIfRefused(error, this.repository.shown(file));
      throw error;
    }
  }

  private require(specifier: string, from: string): unknown {
    if (!/^(\.|\/|[A-Z]:)/.test(specifier)) {
      const createRequire = () => (other: unknown) => this.require(String(other), from);
      const packages = { ...packagesFor(this.repository, this.folder), module: { createRequire } };
      return memberOf(packages, specifier.replace(/^node:|\/promises$/g, "")) ?? new Unknown(specifier);
    }
    // For Vite, a path from the top is from the site's folder.
    const paths = specifier.startsWith(".")
      ? [posix.join(posix.dirname(from), specifier)]
      : [this.folder + specifier, specifier];
    const file = paths.map((path) => findModule(this.repository, path)).find(Boolean);
    return file ? this.load(file) : new Unknown(specifier);
  }

  private load(file: string): unknown {
    if (!this.loaded.has(file)) {
      const module = { exports: {} as unknown };
      this.loaded.set(file, module);
      if (/\.(jsonc?|ya?ml)$/.test(file)) module.exports = readData(this.repository, file);
      else if (!SCRIPT_ENDINGS.includes(posix.extname(file))) module.exports = new Unknown(file);
      else {
        try {
          this.run(this.repository.settings(file) ?? "", file, module);
        } catch (error) {
          stopIfRefused(error);
          const [first] = (error as Partial<TransformFailure>).errors ?? [];
          this.repository.report("configuration", file, `${first?.text ?? messageOf(error)}.`, first?.location?.line);
          module.exports = undefined;
        }
      }
    }
    return this.loaded.get(file)!.exports;
  }

  /** Goes through a module, and returns its names. Throws when it cannot be parsed. */
  run(source: string, file: string, module = { exports: {} as unknown }): Scope {
    return inTime(() => this.runModule(source, file, module));
  }

  private runModule(source: string, file: string, module: { exports: unknown }): Scope {
    const loader = /\.[cm]?ts$/.test(file) ? "ts" : /\.[cm]?jsx?$/.test(file) ? "jsx" : "tsx";
    const { code } = transformSync(source, {
      loader,
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
      supported: { "import-assertions": false, "import-attributes": false },
      logLevel: "silent",
    });
    const { body } = JavaScript.parse(code, {
      ecmaVersion: "latest",
      sourceType: "module",
      allowReturnOutsideFunction: true,
      allowHashBang: true,
    }) as Tree.Program;
    const require = (specifier: unknown) => this.require(String(specifier), file);
    const [dirname, exports] = [posix.dirname(file), module.exports as object];
    const meta = { url: pathToFileURL(file).href, dirname, filename: file, env: {} };
    const scope = new Scope(
      Scope.of({
        ...globalsFor(this.folder),
        require,
        module,
        exports,
        __dirname: dirname,
        __filename: file,
        "import.meta": meta,
      }),
    );
    const { interpreter } = this;

    for (const node of body) {
      const declaration = "declaration" in node ? node.declaration : node;
      if (declaration?.type === "FunctionDeclaration") interpreter.declare(declaration as Tree.Node, scope);
      if (node.type !== "ImportDeclaration") continue;
      for (const part of node.specifiers) {
        scope.define(part.local.name, () => {
          const other = require(node.source.value);
          if (part.type === "ImportSpecifier") return memberOf(other, nameOf(part.imported));
          return other instanceof Unknown
            ? memberOf(other, part.local.name)
            : part.type === "ImportDefaultSpecifier"
              ? defaultOf(other)
              : other;
        });
      }
    }
    for (const node of body) {
      if (node.type === "ExportDefaultDeclaration")
        setOwn(exports, "default", interpreter.attempt(node.declaration as Tree.Node, scope));
      else if (node.type === "ExportAllDeclaration") {
        for (const [name, value] of Object.entries(require(node.source.value) ?? {}))
          if (name !== "default") setOwn(exports, name, value);
      } else if (node.type === "ExportNamedDeclaration") {
        for (const name of node.declaration ? interpreter.declare(node.declaration, scope) : [])
          setOwn(exports, name, scope.get(name));
        for (const { local, exported } of node.specifiers)
          setOwn(
            exports,
            nameOf(exported),
            node.source ? memberOf(require(node.source.value), nameOf(local)) : scope.get(nameOf(local)),
          );
      } else interpreter.run(node, scope);
    }
    return scope;
  }
}

/** The value of one expression. */
export function valueOf(code: string, scope: Scope): unknown {
  try {
    const { body } = JavaScript.parse(`(${code}\n)`, { ecmaVersion: "latest" }) as Tree.Program;
    return resultOf(() => new Interpreter().attempt((body[0] as Tree.ExpressionStatement).expression, scope));
  } catch (error) {
    stopIfRefused(error);
    return new Unknown("");
  }
}
