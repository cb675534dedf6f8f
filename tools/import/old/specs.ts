// The OpenAPI files of the site, and the operations that a name such as "openapi.json GET /pets" stands for.
import { asText, isExternal, isFields, operationsIn, splitUrl, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { applyEdits, modify } from "jsonc-parser";
import { posix } from "node:path";
import { parseDocument } from "yaml";
import { stopIfRefused } from "./budget";
import { fieldsOf, parseYaml } from "./data";
import type { Matcher } from "./patterns";
import type { OldPage } from "./types";
import type { Repository } from "./repository";
import type { Conversion } from "../text/conversion";

export type Listed = ReturnType<typeof operationsIn>[number];

export interface Spec {
  file: string;
  title: string;
  operations: Listed[];
  /** Those that had a page. */
  shown: Set<Listed>;
}

export const OPERATION =
  /^(?:(?<spec>\S.*?)\s+)?(?<method>GET|PUT|POST|PATCH|DELETE|HEAD|OPTIONS|TRACE|webhook)\s+(?<path>\S+)$/i;
const IS_SPEC = /(^|[{,])\s*["']?(openapi|swagger)["']?\s*:\s*["']?\d/m;
const OTHER_FILE = /\$ref["']?\s*:\s*["']?([^\s"'#,}:]+)(?=[\s"'#,}]|$)/g;

/** The name under which the owner is asked to save a spec from the web. */
const savedName = (url: string) =>
  url
    .replace(/^(\w+:)?\/\//, "")
    .replace(/[^\w.]+/g, "-")
    .replace(/(?<!\.json|\.ya?ml)$/, ".json");

export const savingAdvice = (url: string): string =>
  `Save ${url} as ${savedName(url)} beside the configuration, and import again.`;

export class Specs {
  private readonly read = new Map<string, Spec | undefined>();
  private files?: string[];

  /** `top` is the site's folder. */
  constructor(
    private readonly top: string,
    private readonly isIgnored: Matcher,
    private readonly repository: Repository,
  ) {}

  /** Mintlify found them wherever they lay. */
  private all(): string[] {
    const { top, repository } = this;
    return (this.files ??= repository
      .list(top)
      .filter((path) => /\.(json|ya?ml)$/.test(path) && !this.isIgnored(path))
      .map((path) => `${top}/${path}`)
      .filter((file) => IS_SPEC.test(repository.text(file) ?? ""))
      .sort((a, b) => a.split("/").length - b.split("/").length));
  }

  private load(file: string): Spec | undefined {
    const { repository } = this;
    try {
      const operations = operationsIn(file, (path, from) => {
        const own = from ? posix.join(posix.dirname(from), path) : path;
        return { file: own, text: repository.text(own) ?? "" };
      });
      const title = asText(valueAt(parseYaml(repository.text(file)!), "info.title")) ?? "API";
      return { file, title, operations, shown: new Set() };
    } catch (error) {
      stopIfRefused(error);
      return void repository.report("unreadable", file, "It is no valid spec.");
    }
  }

  private at(file: string): Spec | undefined {
    if (!this.read.has(file)) this.read.set(file, this.load(file));
    return this.read.get(file);
  }

  /** Those whose text has a pattern. */
  holding = (pattern: RegExp): Spec[] =>
    this.all().flatMap((file) => (pattern.test(this.repository.text(file) ?? "") && this.at(file)) || []);

  /** By its path, or its name with or without an ending. One on the web is never fetched, but may have been saved. */
  named(written: string): Spec | undefined {
    const endingIn = (name: string) =>
      this.all().find((each) =>
        [each, each.replace(/\.\w+$/, "")].some((path) => path.endsWith(posix.join("/", name))),
      );
    // Nearly every spec is called openapi.json, so the folder must be the same too.
    const file = isExternal(written)
      ? (endingIn(savedName(written)) ?? endingIn(splitUrl(written).path.split("/").slice(-2).join("/")))
      : (this.repository.find(posix.join(this.top, written)) ?? endingIn(written));
    return file === undefined ? undefined : this.at(file);
  }

  /** `usual` are the specs to look in first if the name has none. */
  find(name: string, usual: string[]): { spec: Spec; listed: Listed } | undefined {
    const { spec: own, method = "", path } = OPERATION.exec(name.trim())?.groups ?? {};
    const isIt = ({ operation }: Listed) =>
      operation.path === path && (operation.isWebhook ? "WEBHOOK" : operation.method) === method.toUpperCase();
    for (const each of own ? [own] : [...usual, ...this.all().map((file) => posix.relative(this.top, file))]) {
      const spec = this.named(each);
      const listed = spec?.operations.find(isIt);
      if (listed) return { spec: spec!, listed };
    }
    return undefined;
  }
}

const SCHEMAS = [["components", "schemas"], ["definitions"]];
const INNER_REF = /(?<="\$ref":"#\/)[^"]+/g;

/** The keys of the named schemas that nothing in `used` leads to. */
function otherSchemas(whole: unknown, used: unknown): string[][] {
  const at = (keys: string[]) => keys.reduce((value, key) => fieldsOf(value)[key], whole);
  const refsIn = (value: unknown) => JSON.stringify(value ?? "").match(INNER_REF) ?? [];
  const reached = new Set(refsIn(used));
  for (const ref of reached) for (const inner of refsIn(at(ref.split("/")))) reached.add(inner);
  return SCHEMAS.flatMap((keys) =>
    Object.entries(fieldsOf(at(keys))).flatMap(([name, schema]) => (isFields(schema) ? [[...keys, name]] : [])),
  ).filter((keys) => !reached.has(keys.join("/")));
}

/** Here every operation and schema gets a page, so those that no reader saw are marked. */
function withExclusions({ file, operations, shown }: Spec, text: string): string {
  const others = operations
    .filter((each) => !shown.has(each))
    .map(({ operation: { isWebhook, path, method } }) => [
      isWebhook ? "webhooks" : "paths",
      path,
      method.toLowerCase(),
    ]);
  if (others.length === 0) return text;
  const used = [...shown].map(({ operation }) => operation.fields);
  const keys = [...others, ...otherSchemas(parseYaml(text), used)].map((path) => [...path, "x-excluded"]);
  if (file.endsWith(".json"))
    return keys.reduce(
      (json, path) => applyEdits(json, modify(json, path, true, { getInsertionIndex: () => 0 })),
      text,
    );
  const document = parseDocument(text);
  for (const path of keys) document.setIn(path, true);
  return document.toString({ lineWidth: 0 });
}

/** Copies a spec with the files that it refers to, and gives the way to it. */
function copySpec(spec: Spec, conversion: Conversion): string {
  const { repository, workshop } = conversion;
  const files = new Set([spec.file]);
  for (const file of files) {
    workshop.copy(file);
    for (const [, path] of (repository.text(file) ?? "").matchAll(OTHER_FILE)) {
      const other = repository.find(posix.join(posix.dirname(file), path!));
      if (other) files.add(other);
    }
  }
  return conversion.use(spec.file, withExclusions(spec, repository.written(spec.file)!));
}

type Convert = (body: string, conversion: Conversion) => string;

/** Has each of these pages name a copy of its spec, as it is converted. */
export const withSpecs =
  (specOf: Map<OldPage, Spec>, convert: Convert): Convert =>
  (body, conversion) => {
    const spec = specOf.get(conversion.page);
    if (spec) conversion.page.changes.openapi = conversion.did("references", copySpec(spec, conversion));
    return convert(body, conversion);
  };
