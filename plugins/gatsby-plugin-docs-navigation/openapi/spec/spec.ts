// The files of a spec, and what their `$ref`s name. Nothing is expanded: a reader follows one when it gets there.
import { Refusal, type Place } from "../../base/problems";
import { didYouMean, nearest } from "../../base/nearest";
import { decodeText } from "../../base/urls";
import { isFields, type Fields } from "../../base/values";
import type { MakerInput } from "../../types";
import { parseFile, type Keys, type Parsed } from "./parse";

interface SpecFile extends Parsed {
  file: string;
  /** The schemas that have an `$anchor` or an `$id`, by what a `$ref` says for them. */
  marked: Map<string, Fields>;
}

/** Where an object is written. */
interface Origin {
  file: SpecFile;
  parent?: object;
  key?: string | number;
}

/** Markdown, and the key that has it. */
export interface Text {
  text: string;
  owner: Fields;
  key: string;
}

/** A `$ref` to another file gives its text, as Redocly's tools have it for a description or a sample. */
const DATA_FILE = /\.(json|ya?ml)$|(^|\/)[^./]*$/i;

export const isRef = (value: unknown): value is Fields & { $ref: string } =>
  isFields(value) && typeof value.$ref === "string";

const stepsOf = (pointer: string) =>
  pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));

const at = (value: unknown, key: string): unknown =>
  typeof value === "object" && value && Object.hasOwn(value, key) ? (value as Fields)[key] : undefined;

export class Spec {
  readonly root: Fields;
  private readonly files = new Map<string, SpecFile>();
  private readonly origins = new WeakMap<object, Origin>();
  private readonly targets = new WeakMap<object, unknown>();
  /** The refs whose pointers are being followed through other refs. */
  private readonly open = new Set<object>();

  /** It throws if the first file may not be read. */
  constructor(
    path: string,
    private readonly input: Pick<MakerInput, "read" | "warn">,
  ) {
    const { value } = this.load(path);
    this.root = isFields(value) ? value : {};
  }

  private load(path: string, from?: string): SpecFile {
    // Many files name one by the same words.
    const asked = `${from?.replace(/[^/]*$/, "")}\0${path}`;
    let loaded = this.files.get(asked);
    if (loaded) return loaded;
    const { file, text } = this.input.read(path, from);
    loaded = this.files.get(file);
    if (!loaded) {
      const parsed = DATA_FILE.test(file) ? parseFile(text, file, this.input.warn) : { value: text, lineOf: () => 1 };
      this.note((loaded = { ...parsed, file, marked: new Map() }));
    }
    this.files.set(asked, loaded).set(file, loaded);
    return loaded;
  }

  private note(file: SpecFile): void {
    const found: [unknown, Origin][] = [[file.value, { file }]];
    for (const [value, origin] of found) {
      if (typeof value !== "object" || !value || this.origins.has(value)) continue;
      this.origins.set(value, origin);
      for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
        if (typeof inner === "object") found.push([inner, { file, parent: value, key }]);
        else if (key === "$anchor" || key === "$dynamicAnchor") file.marked.set(`#${inner}`, value as Fields);
        else if (key === "$id") file.marked.set(String(inner), value as Fields);
      }
    }
  }

  /** The file of an object, and the keys that lead to it there. */
  addressOf(value: object): { file: string; keys: Keys } | undefined {
    const keys: Keys = [];
    let origin = this.origins.get(value);
    for (; origin?.parent; origin = this.origins.get(origin.parent)) keys.unshift(origin.key!);
    return origin && { file: origin.file.file, keys };
  }

  placeOf(value: object, key?: string): Place | undefined {
    const { file, keys = [] } = this.addressOf(value) ?? {};
    return file === undefined ? undefined : { file, line: this.files.get(file)!.lineOf(key ? [...keys, key] : keys) };
  }

  warn(value: object, key: string | undefined, fault: string, repair: string): undefined {
    return void this.input.warn(fault, repair, this.placeOf(value, key));
  }

  /** What an address names, as it is written in `owner`. It throws if that is nothing. */
  find(address: string, owner: object): unknown {
    const own = this.origins.get(owner)?.file;
    if (own?.marked.has(address)) return own.marked.get(address);
    const [, path = "", anchor = ""] = /^([^#]*)#?(.*)$/s.exec(address)!.map(decodeText);
    const file = path || !own ? this.load(path, own?.file) : own;
    let value = anchor && !anchor.startsWith("/") ? file.marked.get(`#${anchor}`) : file.value;
    for (const step of stepsOf(anchor)) {
      const parent = at(value, step) === undefined ? this.follow(value) : value;
      value = at(parent, step);
      if (value !== undefined) continue;
      const match = nearest(step, isFields(parent) ? Object.keys(parent) : []);
      throw new Refusal(
        `"${address}" names nothing: ${file.file} has no "${step}" there.`,
        didYouMean(match, "Correct it."),
      );
    }
    if (value === undefined) throw new Refusal(`"${address}" names nothing in ${file.file}.`, "Correct it.");
    return value;
  }

  /** One step. A broken ref is reported once, and gives undefined. */
  target(ref: Fields & { $ref: string }): unknown {
    if (this.targets.has(ref) || this.open.has(ref)) return this.targets.get(ref);
    this.open.add(ref);
    try {
      this.targets.set(ref, this.find(ref.$ref, ref));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.targets.set(ref, this.warn(ref, "$ref", `The $ref ${error.message}`, error.repair));
    } finally {
      this.open.delete(ref);
    }
    return this.targets.get(ref);
  }

  /** The refs that lead from a value, and last what they end in. */
  chain(value: unknown): unknown[] {
    const chain = [value];
    for (let last = value; isRef(last); chain.push(last)) {
      const ref = last;
      last = this.target(ref);
      if (!chain.includes(last)) continue;
      this.targets.set(ref, undefined);
      last = this.warn(ref, "$ref", `The $ref "${ref.$ref}" leads back to itself.`, "Let it name a definition.");
    }
    return chain;
  }

  follow = (value: unknown): unknown => (isRef(value) ? this.chain(value).at(-1) : value);

  /** The object that a value is or names, with whatever stands beside the refs. Empty for anything else. */
  fields(value: unknown): Fields {
    if (!isRef(value)) return isFields(value) ? value : {};
    const chain = this.chain(value);
    const last = chain.at(-1);
    const end = isFields(last) ? last : {};
    const beside = chain.slice(0, -1).flatMap((ref) => Object.entries(ref!).filter(([key]) => key !== "$ref"));
    if (beside.length === 0) return end;
    const merged = { ...end, ...Object.fromEntries(beside.reverse()) };
    this.origins.set(merged, this.origins.get(end) ?? this.origins.get(value)!);
    return merged;
  }

  /** The keys of a map that are no extensions, each with its value as written. */
  entries = (value: unknown): [string, unknown][] =>
    Object.entries(this.fields(value)).filter(([key]) => !key.startsWith("x-"));

  list(value: unknown): unknown[] {
    const list = this.follow(value);
    return Array.isArray(list) ? list : [];
  }

  text(owner: Fields, key: string): Text | undefined {
    const value = this.follow(owner[key]);
    const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
    return text.trim() ? { text, owner, key } : undefined;
  }

  /** The nearest object around a value, or the value itself, that has a key. */
  around(value: object | undefined, key: string): object | undefined {
    while (value && !Object.hasOwn(value, key)) value = this.origins.get(value)?.parent;
    return value;
  }
}
