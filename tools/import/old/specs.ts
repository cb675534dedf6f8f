// The OpenAPI files of the site, and the operations that a name such as "openapi.json GET /pets" stands for.
import { asText, isExternal, operationsIn, splitUrl, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { applyEdits, modify } from "jsonc-parser";
import { posix } from "node:path";
import { parseDocument } from "yaml";
import { stopIfRefused } from "./budget";
import { parseYaml } from "./data";
import type { Matcher } from "./patterns";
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

  /** By its path, or its name with or without an ending. One on the web is never fetched, but may have been saved. */
  named(written: string): Spec | undefined {
    const name = isExternal(written) ? posix.basename(splitUrl(written).path) : written;
    const file =
      this.repository.find(posix.join(this.top, name)) ??
      this.all().find((each) =>
        [each, each.replace(/\.\w+$/, "")].some((path) => path.endsWith(posix.join("/", name))),
      );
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

/** Here every operation gets a page, so those that had none are marked. */
function withExclusions({ file, operations, shown }: Spec, text: string): string {
  const keys = operations
    .filter((each) => !shown.has(each))
    .map(({ operation: { isWebhook, path, method } }) => [
      isWebhook ? "webhooks" : "paths",
      path,
      method.toLowerCase(),
      "x-excluded",
    ]);
  if (keys.length === 0) return text;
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
export function copySpec(spec: Spec, conversion: Conversion): string {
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
