import { posix } from "node:path";
import { SCOPE, type ScopeData } from "../../base/components";
import type { Problems } from "../../base/problems";
import { encodePath } from "../../base/urls";
import { IMAGE_EXTENSION } from "../../content/disk";
import type { Content, PageSource } from "../../content/types";
import { IMPORTS_FOLDER, MDX_FOLDER, QUERY_FOLDER } from "../../folders";
import { variantOf } from "../../formats/variables";
import type { BodyNode } from "../../types";
import type { Linker } from "../links/linker";
import { usesOf } from "../pages/uses";
import { componentBody, type Sources } from "./as-data";
import { readFileCode, type FileCode, type Workshop } from "./file-code";
import { componentFile, locate, nameFor, type Located } from "./imports";
import { codeText, compileCode, componentText, onlyImports, pageText } from "./module-text";

interface Surroundings extends Pick<Sources, "slotsOf"> {
  content: Content;
  linker: Linker;
  assetPrefix: string;
  /** Tells the modules of this edition, which hold its links, from those of others. */
  edition: string;
}

function once<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key)!;
}

/** Writes the modules that bodies need. */
export class Modules implements Workshop, Sources {
  /** By their path from the site. */
  readonly files = new Map<string, string>();
  /** The author's file behind each, by its file name. */
  readonly origins = new Map<string, string>();
  /** Those that a page loads by itself: the path from the site, by the name in its body. */
  readonly loadable = new Map<string, string>();
  /** The imported files whose values are in a body. */
  readonly values = new Map<string, unknown>();
  readonly slotsOf;

  constructor(
    private readonly around: Surroundings,
    private readonly problems: Problems,
  ) {
    this.slotsOf = around.slotsOf;
  }

  private add(path: string, text: string, { file }: PageSource): string {
    if (!this.files.has(path)) this.origins.set(posix.basename(path), file);
    this.files.set(path, text);
    return path;
  }

  private absolute = (path: string) => `${this.around.content.site}/${path}`;

  /** Undefined for a file that is broken. */
  private importsOf = once((source: PageSource): Located[] | undefined => {
    const { imports, problems } = source.document;
    const located = imports.map((each) => locate(each, source, this.around.content, this.problems));
    return located.every((each) => each !== undefined) && problems.every(({ severity }) => severity !== "error")
      ? located
      : undefined;
  });

  codeOf = once((source: PageSource): FileCode | undefined => {
    const located = source.document.script && this.importsOf(source);
    return located && readFileCode(source, located, this);
  });

  /** The module of a file's code. It holds no link, so editions share it, and so do pages that only import the same. */
  private codeFile = once((source: PageSource): string | undefined => {
    const code = this.codeOf(source);
    if (!code || code.statements.length + code.values.size === 0) return undefined;
    const text = codeText(code);
    const identity = text.replaceAll(this.around.content.site, "");
    if (onlyImports(code)) return this.add(`${IMPORTS_FOLDER}/${nameFor("import", identity)}.js`, text, source);
    // Its exports are its own, whatever another file has.
    const name = nameFor("code", [identity, ...source.root.mount, ...source.folders, source.name].join("/"));
    return source.document.script!.hasQuery
      ? this.add(`${QUERY_FOLDER}/${name}.js`, compileCode(text), source)
      : this.add(`${MDX_FOLDER}/${name}.mdx`, text, source);
  });

  codePath(source: PageSource): string | undefined {
    const path = this.codeFile(source);
    return path && this.absolute(path);
  }

  private addComponent(partial: PageSource, edition?: string): string {
    const text = componentText(componentBody(usesOf(partial), this, this.problems), this.codePath(partial));
    return this.absolute(this.add(componentFile(partial.file, edition), text, partial));
  }

  componentPath = once((partial: PageSource): string =>
    this.addComponent(partial, this.around.edition + variantOf(partial.variables)),
  );

  /** For the site's own code, which belongs to no edition. */
  offer(partial: PageSource): void {
    if (this.importsOf(partial)) this.addComponent(partial);
  }

  /** The result of a static query goes to every page whose component can reach it. */
  private reachesQuery = once((path: string): boolean => {
    const { code } = this.around.content;
    const reached = new Set([path]);
    for (const file of reached) for (const other of code.get(file)?.imports ?? []) reached.add(other);
    const queries = (file: string) =>
      code.get(file)?.hasQuery ??
      this.around.content.partialsOfCode.some((partial) => partial.path === file && partial.document.script?.hasQuery);
    return [...reached].some(queries);
  });

  /** Whether a page must be a component of its own in Gatsby. Only that gets the page's props, which a layout takes too. */
  needsOwnComponent(source: PageSource): boolean {
    const { readsProps, hasLayout } = source.document.script!;
    const isQuerying = (each: PageSource) =>
      each.document.script?.hasQuery || this.importsOf(each)?.some(({ path }) => this.reachesQuery(path));
    return readsProps || hasLayout || [source, ...source.partials].some(isQuerying);
  }

  /** A page that has JavaScript: its body, or the file name of its own component. A broken one is empty. */
  page(source: PageSource, body: BodyNode[]): { body: BodyNode[] } | { moduleName: string } {
    // Each, so that all their problems are found.
    for (const partial of source.partials) this.importsOf(partial);
    if (this.needsOwnComponent(source)) {
      // Gatsby lists this name in every page, so it must not tell of an unlisted one.
      const moduleName = `${nameFor("page", source.file + this.around.edition)}.mdx`;
      this.add(`${MDX_FOLDER}/${moduleName}`, pageText(body, this.codePath(source)), source);
      return { moduleName };
    }
    return { body: this.inScope(source, body) };
  }

  /** Nodes of a file, with the code that they need. */
  inScope(source: PageSource, body: BodyNode[]): BodyNode[] {
    const path = this.codeFile(source);
    if (!path) return body;
    const { name } = posix.parse(path);
    this.loadable.set(name, path);
    return [[SCOPE, { docs: { body, modules: [name] } satisfies ScopeData }]];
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
