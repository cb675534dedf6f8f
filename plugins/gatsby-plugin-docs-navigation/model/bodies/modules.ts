import { posix } from "node:path";
import { EXPRESSION } from "../../base/components";
import type { Problems } from "../../base/problems";
import { encodePath } from "../../base/urls";
import { IMAGE_EXTENSION } from "../../content/disk";
import type { Content, PageSource } from "../../content/types";
import { IMPORTS_FOLDER, MDX_FOLDER } from "../../folders";
import type { Linker } from "../links/linker";
import { hasLayout, type Workshop } from "./as-data";
import { moduleName, nameFor, relocate } from "./imports";
import { emptyModule, madeFrom, valuesModule, wholeModule, type Code } from "./mdx-module";
import type { Slots } from "./slots";
import { holdsQuery, queryFinder } from "./static-queries";

interface Surroundings {
  content: Content;
  linker: Linker;
  assetPrefix: string;
  /** Tells the modules of this edition, which hold its links, from those of others. */
  edition: string;
  slotsOf(partial: PageSource): Slots;
}

const READS_PROPS = new RegExp(
  String.raw`\["props\.|"${EXPRESSION.replace(/./g, "\\$&")}":"(?:[^"\\]|\\.)*?(?:(?<![\w$.])|\.\.\.|\\n)props\b`,
);

/** Writes the modules that bodies need. */
export class Modules implements Workshop {
  /** By their path from the site. */
  readonly files = new Map<string, string>();
  /** The author's file behind each, by its file name. */
  readonly origins = new Map<string, string>();
  /** Those that a page loads by itself: the path from the site, by the name in its body. */
  readonly loadable = new Map<string, string>();
  /** The imported files whose values are in a body. */
  readonly values = new Map<string, unknown>();
  readonly slotsOf;
  private readonly codes = new Map<PageSource, Code | undefined>();
  private readonly hasQuery;

  constructor(
    private readonly around: Surroundings,
    private readonly problems: Problems,
  ) {
    this.slotsOf = around.slotsOf;
    this.hasQuery = queryFinder(around.content.disk);
  }

  codeOf(source: PageSource): Code | undefined {
    if (!this.codes.has(source)) {
      const { imports, problems } = source.document;
      const specifiers = imports.map((each) =>
        relocate(each, source, this.around.content, this.around.edition, this.problems),
      );
      const isSound =
        specifiers.every((each) => each !== undefined) && problems.every(({ severity }) => severity !== "error");
      this.codes.set(source, isSound ? { source, specifiers: specifiers as string[] } : undefined);
    }
    return this.codes.get(source);
  }

  /**
   * Whether a page must be a component of its own in Gatsby. Only that gets the page's props, and has a layout put
   * around it. And the result of a static query goes to every page whose component can reach it.
   */
  needsOwnComponent(source: PageSource): boolean {
    const isQuerying = (each: PageSource) =>
      holdsQuery(each.document.script?.code ?? "") || this.codeOf(each)?.specifiers.some(this.hasQuery);
    // Each, so that all their problems are found.
    const querying = [source, ...source.partials].filter(isQuerying);
    return querying.length > 0 || hasLayout(source) || READS_PROPS.test(source.document.body);
  }

  private add(path: string, text: string, { file }: PageSource): void {
    if (this.files.has(path)) return;
    this.files.set(path, text);
    this.origins.set(posix.basename(path), file);
  }

  /** Writes a page or a partial as one module, prose and all, and gives its file name. */
  whole(source: PageSource, slots: Slots, isPartial: boolean): string {
    const name = moduleName(source, isPartial, this.around.edition);
    if (this.origins.has(name)) return name;
    const code = this.codeOf(source);
    // A broken file is an empty module, so that the develop server lives to show the problem.
    const files = code
      ? wholeModule(code, slots, name, this.around.content.site)
      : [[`${MDX_FOLDER}/${name}`, emptyModule(source)] as const];
    for (const [path, text] of files) this.add(path, text, source);
    for (const partial of source.imported.values()) this.whole(partial, this.slotsOf(partial), true);
    return name;
  }

  codeModule(code: Code, expressions: string[]): string {
    const { text, imports } = valuesModule(code, expressions);
    for (const partial of imports.flatMap(({ specifier }) => code.source.imported.get(specifier) ?? []))
      this.whole(partial, this.slotsOf(partial), true);
    const name = nameFor("code", text);
    this.add(`${MDX_FOLDER}/${name}.mdx`, `${madeFrom(code.source.file)}\n\n${text}`, code.source);
    this.loadable.set(name, `${MDX_FOLDER}/${name}.mdx`);
    return name;
  }

  /** It takes one export, so that webpack leaves out the others. */
  importModule(source: PageSource, specifier: string, exported?: string): string {
    const name = nameFor("import", `${exported} ${specifier.replaceAll(this.around.content.site, "")}`);
    const text = `${exported ? `export { ${exported} as value } from` : "import"} ${JSON.stringify(specifier)};\n`;
    this.add(`${IMPORTS_FOLDER}/${name}.js`, text, source);
    this.loadable.set(name, `${IMPORTS_FOLDER}/${name}.js`);
    return name;
  }

  fileValue(path: string): unknown {
    const {
      content: { disk },
      linker,
      assetPrefix,
    } = this.around;
    const isImage = IMAGE_EXTENSION.test(path);
    // With a loader or a query, or from a package, it is webpack's.
    if (
      !this.values.has(path) &&
      (isImage || path.endsWith(".json")) &&
      /^(\/|[A-Z]:)/.test(path) &&
      disk.exists(path)
    ) {
      try {
        this.values.set(
          path,
          isImage ? assetPrefix + encodePath(linker.publish(path, disk.describe(path))) : JSON.parse(disk.text(path)),
        );
      } catch {
        // Webpack says what is wrong with it.
        this.values.set(path, undefined);
      }
    }
    return this.values.get(path);
  }
}
