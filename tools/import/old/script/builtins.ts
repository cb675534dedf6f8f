// All that a configuration can reach. Nothing here writes, and no prototype or constructor is handed out.
import { absolutePath, isFields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { checkSize } from "../budget";
import { merge, parseYaml } from "../data";
import type { Repository } from "../repository";
import { isCallable, setOwn, Unknown, type Callable } from "./values";

const words = (text: string) => new Set(text.split(" "));
const METHODS = {
  list: words(
    "at concat every filter find findIndex flat flatMap forEach includes indexOf join map pop push reduce reverse shift slice some sort splice toReversed toSorted unshift",
  ),
  text: words(
    "at charAt concat endsWith includes indexOf lastIndexOf localeCompare match normalize replace replaceAll slice split startsWith substring toLowerCase toString toUpperCase trim trimEnd trimStart",
  ),
  pattern: words("test exec"),
};

export function memberOf(owner: unknown, key: string): unknown {
  if (owner instanceof Unknown) return new Unknown(`${owner.name} ${key}`, owner.args);
  if (owner == null || isCallable(owner)) return undefined;
  const object: Record<string, unknown> = Object(owner);
  if (Object.hasOwn(object, key)) return object[key];
  const kind = Array.isArray(owner)
    ? "list"
    : typeof owner === "string"
      ? "text"
      : owner instanceof RegExp && "pattern";
  if (!kind || !METHODS[kind].has(key)) return undefined;
  return (...args: unknown[]) => {
    // These write out each shared part, and memory would end before the time does.
    if (key === "flat" || key === "join") checkSize(owner);
    return (object[key] as Callable)(...args);
  };
}

/** Functions such as `defineConfig` and `withMermaid` give back what they are given. */
export function callUnknown({ name }: Unknown, args: unknown[]): unknown {
  if (!/ (define|with|merge)[A-Z]\w*$/.test(name)) return new Unknown(name, args);
  checkSize(args);
  return args.length > 1 && isFields(args[0]) ? merge(...args) : args[0];
}

function toUrl(path: unknown, base?: unknown) {
  const { href, pathname, origin } = new URL(String(path), base === undefined ? undefined : String(base));
  return { href, pathname, origin, toString: () => href };
}

export const globalsFor = (folder: string): Record<string, unknown> => ({
  undefined,
  Infinity,
  Boolean: (value: unknown) => Boolean(value) && !(value instanceof Unknown),
  String: (value: unknown) => String(value),
  Number: (value: unknown) => Number(value),
  parseInt: (value: unknown) => parseInt(String(value)),
  URL: toUrl,
  // For the year in a copyright.
  Date: (...args: unknown[]) =>
    args.length > 0 ? new Unknown("Date") : { getFullYear: () => new Date().getFullYear() },
  Array: {
    isArray: (value: unknown) => Array.isArray(value),
    from: (list: unknown) => (Array.isArray(list) ? [...list] : []),
  },
  JSON: { parse: (text: unknown) => JSON.parse(String(text)), stringify: (value: unknown) => JSON.stringify(value) },
  Object: {
    keys: (value: object) => Object.keys(value),
    values: (value: object) => Object.values(value),
    entries: (value: object) => Object.entries(value),
    fromEntries: (pairs: [string, unknown][]) => Object.fromEntries(pairs),
    freeze: (value: unknown) => value,
    assign(target: object, ...others: (object | undefined)[]) {
      for (const [key, value] of others.flatMap((other) => Object.entries(other ?? {}))) setOwn(target, key, value);
      return target;
    },
  },
  // The site as it is published, with no variable of the owner's.
  process: { env: { NODE_ENV: "production" }, argv: [], cwd: () => folder },
});

/** Stand-ins for the modules by which a configuration names and reads files. */
export function packagesFor(repository: Repository, folder: string): Record<string, object> {
  const toPath = (path: unknown) =>
    String(path).startsWith("file:") ? absolutePath(fileURLToPath(String(path))) : absolutePath(folder, String(path));
  const yaml = { load: (text: string) => parseYaml(text), parse: (text: string) => parseYaml(text) };
  return {
    path: {
      join: (...parts: string[]) => posix.join(...parts),
      resolve: (...parts: string[]) => absolutePath(folder, ...parts),
      dirname: (path: string) => posix.dirname(path),
      basename: (path: string, ending?: string) => posix.basename(path, ending),
      extname: (path: string) => posix.extname(path),
    },
    url: { fileURLToPath: toPath, URL: toUrl },
    fs: {
      readFileSync: (path: unknown) => repository.text(toPath(path)),
      // The generator may have been run in another folder.
      readdirSync: (path: unknown) =>
        repository.isFolder(toPath(path)) ? repository.names(toPath(path)) : new Unknown("fs"),
      existsSync: (path: unknown) => repository.isFile(toPath(path)) || repository.isFolder(toPath(path)),
    },
    yaml,
    "js-yaml": yaml,
  };
}
