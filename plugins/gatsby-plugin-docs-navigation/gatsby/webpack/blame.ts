// Webpack knows a page by its generated module. These make the errors of a build name the author's file.
import type { Compiler, WebpackError } from "webpack";
import type { Session } from "../session";

type Naming = (text: string) => string | undefined;

const naming =
  (session: Session): Naming =>
  (text) =>
    [...text.matchAll(/[a-z\d-]+\.mdx|import-\w+\.js/gi)]
      .flatMap(([name]) => session.loaded.models.map(({ bodies }) => bodies.modules.origins.get(name)))
      .find(Boolean);

/** For an import that cannot be resolved, or code that cannot be compiled. */
export const blameCompileErrors = (session: Session) => (compiler: Compiler) => {
  compiler.hooks.afterCompile.tap("author's file", (compilation) => {
    compilation.errors = compilation.errors.map((error: WebpackError & { error?: Error }) => {
      const file = naming(session)(error.module?.identifier() ?? "");
      if (!file) return error;
      // With the generated module, Gatsby would show that and a line of it.
      const blamed = new compiler.webpack.WebpackError(
        `${file}  ${(error.error ?? error).message.replace(/ in '[^']*'/, "").replace(/\((\d+):(\d+)\)/g, "")}`,
      );
      return Object.assign(blamed, { file });
    });
  });
};

/** For a component that throws while Gatsby renders the HTML. `runtime/stack-traces.ts` reads these maps. */
export const blameRenderErrors = (session: Session) => (compiler: Compiler) => {
  const moduleFilenameTemplate = ({ resource, resourcePath }: { resource: string; resourcePath: string }) =>
    `webpack://${naming(session)(resource) ?? resourcePath.replace(/^\.\//, "")}`;
  if (compiler.options.devtool)
    return void (compiler.options.output.devtoolModuleFilenameTemplate = moduleFilenameTemplate);
  const options = {
    filename: "[file].lines",
    columns: false,
    noSources: true,
    append: false,
    moduleFilenameTemplate,
  } as const;
  new compiler.webpack.SourceMapDevToolPlugin(options).apply(compiler);
  // Maps of packages would cost time and tell an author nothing.
  compiler.hooks.compilation.tap("author's file", (compilation) => {
    compilation.hooks.buildModule.tap("author's file", (module) => {
      if (/[\\/]node_modules[\\/]/.test(module.nameForCondition() ?? "")) module.useSourceMap = false;
    });
  });
};
