// Turns a body with imports into data. Partials, images and small JSON become part of it, a component becomes the name
// of a module that all its pages share, and only what really computes is left for gatsby-plugin-mdx.
import { EXPRESSION, SCOPE, type ScopeData } from "../../base/components";
import { isFields } from "../../base/values";
import type { PageSource } from "../../content/types";
import { fillSlots } from "../../markdown/body";
import { isComponent } from "../../markdown/elements";
import { literal, namePath, type Lookup } from "../../markdown/mdx/literals";
import type { BodyElement, BodyNode } from "../../types";
import type { Code } from "./mdx-module";
import type { Slots } from "./slots";

/** What the conversion needs of the rest of the site. */
export interface Workshop {
  /** Undefined for a file that is broken. */
  codeOf(source: PageSource): Code | undefined;
  slotsOf(partial: PageSource): Slots;
  /** The URL of an imported image, or the value of a file of JSON. */
  fileValue(specifier: string): unknown;
  /** Each gives the name of a module. Without `exported` the first is only loaded. */
  importModule(source: PageSource, specifier: string, exported?: string): string;
  codeModule(code: Code, expressions: string[]): string;
}

/** A larger value is downloaded once, and not with each page. */
const MOST_INLINE = 10_000;
/** A site's loader may make a component of an SVG, so one is taken for a URL only where a URL belongs. */
const TAKES_URL = /src|href|url|poster|image|img|source|^(to|style)$/i;

const codeIn = (value: unknown) => (isFields(value) && EXPRESSION in value ? String(value[EXPRESSION]) : undefined);

const memberAt = (value: unknown, path: string[]) =>
  path.reduce(
    (owner, key) => (owner != null && Object.hasOwn(Object(owner), key) ? Object(owner)[key] : undefined),
    value,
  );

function convertFile(source: PageSource, slots: Slots, modules: Set<string>, workshop: Workshop): ScopeData {
  const { document } = source;
  const body: BodyNode[] = JSON.parse(fillSlots(document.body, slots));
  if (!document.script) return { body };
  const code = workshop.codeOf(source);
  if (!code) return { body: [] };

  const imported = new Map<string, { specifier: string; exported: string; partial?: PageSource }>();
  const need = (name: string) => (modules.add(name), `@${name}`);
  for (const [index, { names, specifier: written }] of document.imports.entries()) {
    const [specifier, partial] = [code.specifiers[index]!, source.imported.get(written)];
    if (names?.length === 0 && !partial) need(workshop.importModule(source, specifier));
    for (const [local, exported] of names ?? []) imported.set(local, { specifier, exported, partial });
  }
  const expressions: string[] = [];
  const computed = (expression: string) =>
    `@${expressions.includes(expression) ? expressions.indexOf(expression) : expressions.push(expression) - 1}`;

  const lookupFor =
    (prop: string): Lookup =>
    ([name = "", ...path]) => {
      if (document.script!.frontmatterNames.includes(name))
        return { value: memberAt(JSON.parse(JSON.stringify(document.frontmatter)), path) };
      const { specifier = "", exported } = imported.get(name) ?? {};
      if (exported !== "default" || (/\.svg$/i.test(specifier) && !TAKES_URL.test(prop))) return undefined;
      const value = memberAt(workshop.fileValue(specifier), path);
      return (JSON.stringify(value)?.length ?? 0) > MOST_INLINE ? undefined : { value };
    };

  /** An import and its members are a module that pages share. Anything else is the page's own code. */
  function reference(expression: string): string {
    const [name = "", ...path] = namePath(expression) ?? [];
    const found = imported.get(name);
    const exported = found?.exported === "*" ? path.shift() : found?.exported;
    if (!found || found.partial || !exported || ![exported, ...path].every((key) => /^[\w$]+$/.test(key)))
      return computed(expression);
    return [need(workshop.importModule(source, found.specifier, exported)), ...path].join(".");
  }

  function convertProps(props: BodyElement[1]): BodyElement[1] {
    const entries = Object.entries(props ?? {}).map(([name, value]) => {
      const expression = codeIn(value);
      if (expression === undefined) return [name, value];
      if (name.startsWith("...")) return [name, { [EXPRESSION]: computed(`{${expression}\n}`) }];
      return [name, (literal(expression, lookupFor(name)) ?? { value: { [EXPRESSION]: reference(expression) } }).value];
    });
    return props && Object.fromEntries(entries);
  }

  function convert(node: BodyNode): BodyNode[] {
    if (typeof node === "string") return [node];
    const [tag, props, ...children] = node;
    if (tag === EXPRESSION) {
      const expression = codeIn(props)!;
      const value = literal(expression, lookupFor(""))?.value;
      return [
        typeof value === "string" || typeof value === "number"
          ? String(value)
          : [tag, { [EXPRESSION]: reference(expression) }],
      ];
    }
    const { partial, exported } = imported.get(tag) ?? {};
    if (partial && exported === "default" && isComponent(tag) && !hasLayout(partial)) {
      const docs = convertFile(partial, workshop.slotsOf(partial), modules, workshop);
      // Only code can read the props and children that a partial is given.
      return docs.code ? [[SCOPE, { ...convertProps(props), docs }, ...children.flatMap(convert)]] : docs.body;
    }
    const [name = ""] = tag.split(".");
    const isOwn = isComponent(tag) && (imported.has(name) || name === "props" || document.script!.names.includes(name));
    return [[isOwn ? reference(tag) : tag, convertProps(props), ...children.flatMap(convert)]];
  }

  const converted = body.flatMap(convert);
  if (expressions.length === 0 && document.script.code === "") return { body: converted };
  return { body: converted, code: need(workshop.codeModule(code, expressions)).slice(1) };
}

/** MDX puts a file's default export around its content. */
export const hasLayout = ({ document }: PageSource): boolean =>
  /^export\s+(default\b|\{[^}]*\bdefault\b)/m.test(document.script?.code ?? "") ||
  document.imports.some(({ clause = "" }) => /^export\b.*\bdefault\s*[,}]/s.test(clause));

/** The body of a page, as JSON. */
export function asData(source: PageSource, slots: Slots, workshop: Workshop): string {
  const modules = new Set<string>();
  const docs = convertFile(source, slots, modules, workshop);
  return JSON.stringify(modules.size === 0 ? docs.body : [[SCOPE, { docs: { ...docs, modules: [...modules] } }]]);
}
