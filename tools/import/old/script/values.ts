import { checkSize, inTime, stopIfRefused } from "../budget";

/** Something that only running the code could tell: what a package exports, or what its function returns. */
export class Unknown {
  /** Private, so that to its readers it is an object without keys. */
  readonly #facts: { name: string; args: unknown[] };

  /** `name` holds the package and the export. `args` are those of the call that gave it. */
  constructor(name: string, args: unknown[] = []) {
    this.#facts = { name, args };
  }

  get name(): string {
    return this.#facts.name;
  }

  get args(): unknown[] {
    return this.#facts.args;
  }
}

export type Callable = (...args: unknown[]) => unknown;

export const isCallable = (value: unknown): value is Callable => typeof value === "function";

/** What a function of the configuration gives. Anything else is its own result. */
export function resultOf(value: unknown, ...args: unknown[]): unknown {
  try {
    const result = isCallable(value) ? inTime(() => value(...args)) : value;
    checkSize(result, (inner) => (inner instanceof Unknown ? inner.args : Object.values(inner)));
    return result;
  } catch (error) {
    stopIfRefused(error);
    return undefined;
  }
}

/** For keys that come from the old project, which may be "__proto__". */
export const setOwn = (object: object, key: unknown, value: unknown): boolean =>
  Reflect.defineProperty(object, String(key), { value, enumerable: true, writable: true, configurable: true });

/** Whether a list, or one of the lists of `items` in it, lacks entries that only running the code could give. */
export const lacksEntries = (value: unknown): boolean => inTime(() => holdsUnknown(value, 0));

const holdsUnknown = (value: unknown, depth: number): boolean =>
  value instanceof Unknown ||
  (typeof value === "object" &&
    value !== null &&
    depth < 30 &&
    Object.entries(value).some(
      ([key, inner]) => !/^(text|link|activeMatch)$/.test(key) && holdsUnknown(inner, depth + 1),
    ));
