// Sets values in a site's gatsby-config by its syntax tree, and leaves the rest of that file as it is.
import { parse } from "@babel/parser";
import type { Node, ObjectExpression, ObjectProperty, Program } from "@babel/types";
import type { Fields } from "../base/values";
import { PLUGIN_NAME } from "../content/config";
import { toCode } from "./code";

/** A value that is undefined removes its key. */
export interface ConfigValues {
  /** The plugin's. */
  options?: Fields;
  siteMetadata?: Fields;
  /** Gatsby's own, such as `pathPrefix`. */
  settings?: Fields;
}

interface Edit {
  start: number;
  end: number;
  text: string;
}

class ConfigFile {
  private readonly program: Program;
  private readonly tokens: { start: number; end: number }[];

  constructor(readonly text: string) {
    const file = parse(text, { sourceType: "unambiguous", plugins: ["typescript"], tokens: true });
    this.program = file.program;
    // A comment's type is a string.
    this.tokens = file.tokens!.filter(({ type }) => typeof type !== "string");
  }

  /** What a node stands for, behind the names of variables, types, and calls such as `defineConfig({})`. */
  private follow(node: Node | null | undefined, seen: Node[] = []): Node | undefined {
    if (!node || seen.includes(node)) return undefined;
    const next = (inner: Node | null | undefined) => this.follow(inner, [...seen, node]);
    if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression") return next(node.expression);
    if (node.type === "CallExpression" && node.arguments.length === 1) {
      const argument = next(node.arguments[0]);
      return argument?.type === "ObjectExpression" ? argument : node;
    }
    if (node.type !== "Identifier") return node;
    const variables = this.program.body
      .map((statement) => (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement))
      .flatMap((statement) => (statement?.type === "VariableDeclaration" ? statement.declarations : []));
    return next(variables.find(({ id }) => id.type === "Identifier" && id.name === node.name)?.init);
  }

  private textOf = (node: Node) => this.text.slice(node.start!, node.end!);

  private objectOf(node: Node | undefined): ObjectExpression | undefined {
    const found = this.follow(node);
    return found?.type === "ObjectExpression" ? found : undefined;
  }

  private propertyOf(object: ObjectExpression | undefined, name: string): ObjectProperty | undefined {
    return object?.properties.findLast(
      (each): each is ObjectProperty =>
        each.type === "ObjectProperty" && !each.computed && this.textOf(each.key).replace(/["']/g, "") === name,
    );
  }

  /** Undefined where only running the file would tell. */
  find(part: keyof ConfigValues): ObjectExpression | undefined {
    const [exported] = this.program.body.flatMap((statement): Node[] => {
      if (statement.type === "ExportDefaultDeclaration") return [statement.declaration];
      const code = statement.type === "ExpressionStatement" ? statement.expression : undefined;
      return code?.type === "AssignmentExpression" && this.textOf(code.left) === "module.exports" ? [code.right] : [];
    });
    const config = this.objectOf(exported);
    if (part === "settings") return config;
    if (part === "siteMetadata") return this.objectOf(this.propertyOf(config, part)?.value);
    const plugins = this.follow(this.propertyOf(config, "plugins")?.value);
    const entry = (plugins?.type === "ArrayExpression" ? plugins.elements : [])
      .map((each) => this.objectOf(each ?? undefined))
      .find((each) => {
        const name = this.follow(this.propertyOf(each, "resolve")?.value);
        return name && this.textOf(name).includes(PLUGIN_NAME);
      });
    return this.objectOf(this.propertyOf(entry, part)?.value);
  }

  textAt(part: keyof ConfigValues, key: string): string | undefined {
    const value = this.follow(this.propertyOf(this.find(part), key)?.value);
    return value?.type === "StringLiteral" ? value.value : undefined;
  }

  private apply(...edits: Edit[]): string {
    return edits.reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), this.text);
  }

  private without({ start, end }: ObjectProperty): string {
    const after = this.tokens.find((token) => token.start >= end!)!;
    const lineStart = this.text.slice(0, start!).search(/(\r?\n)?[ \t]*$/);
    // The line break stays if more follows, or a comment above would take that in.
    const stop = this.text[after.start] === "," ? after.end : end!;
    return this.apply({ start: /^\r?\n/.test(this.text.slice(stop)) ? lineStart : start!, end: stop, text: "" });
  }

  /** The file's text with one key set. */
  with(part: keyof ConfigValues, key: string, value: unknown): string {
    const object = this.find(part)!;
    const own = this.propertyOf(object, key);
    if (value === undefined) return own ? this.without(own) : this.text;
    const close = object.end! - 1;
    const margin = `${/[ \t]*$/.exec(this.text.slice(0, close))![0]}  `;
    const code = toCode(value, false, margin);
    if (own) {
      // What is spread after the key could win over it.
      if (object.properties.some(({ type, start }) => type === "SpreadElement" && start! > own.start!))
        return new ConfigFile(this.without(own)).with(part, key, value);
      const named = this.follow(own.value);
      // A constant may have other uses, which should follow.
      const { start, end } = named?.type === "StringLiteral" ? named : own.value;
      return this.apply({ start: start!, end: end!, text: start === own.start ? `${key}: ${code}` : code });
    }
    const last = this.tokens.findLast(({ end }) => end <= close)!;
    const at = this.text.slice(0, close).trimEnd().length;
    return this.apply(
      { start: last.end, end: last.end, text: "{,".includes(this.text[last.start]!) ? "" : "," },
      { start: at, end: at, text: `\n${margin}${key}: ${code},` },
    );
  }
}

function parsed(text: string): ConfigFile | undefined {
  try {
    return new ConfigFile(text);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** A value that is written as a string. */
export const configText = (written: string, part: keyof ConfigValues, key: string): string | undefined =>
  parsed(written)?.textAt(part, key);

/** Gives the new text, and the values that it has no place for. A file that cannot be parsed has none. */
export function setConfig(written: string, values: ConfigValues): { text: string; unset: ConfigValues } {
  let text = written;
  const unset: ConfigValues = {};
  for (const [part, fields] of Object.entries(values) as [keyof ConfigValues, Fields][]) {
    if (parsed(text)?.find(part))
      for (const [key, value] of Object.entries(fields)) text = new ConfigFile(text).with(part, key, value);
    else if (Object.values(fields).some((value) => value !== undefined)) unset[part] = fields;
  }
  return { text, unset };
}
