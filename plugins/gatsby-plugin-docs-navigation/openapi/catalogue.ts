// The schemas that have a page.
import { posix } from "node:path";
import { isFields, type Fields } from "../base/values";
import { Slugs } from "./names";
import { isInternal, isSwagger } from "./spec/operations";
import type { Spec } from "./spec/spec";

export const SCHEMAS = "schemas";

export interface Named {
  schema: Fields;
  name: string;
  path: string;
  /** The first is what the reference's own links say. */
  ids: string[];
  /** Set on a schema that has a page only because it fits on no other. */
  isOverflow?: true;
}

/** Schemas that each refer to all the others can be merged in more ways than a site has room for. */
const MOST_OVERFLOW = 5000;

export class Catalogue {
  /** It grows as pages are made. */
  readonly all: Named[] = [];
  /** The names in the spec's own list, also those that it keeps from readers. */
  readonly listed = new Map<Fields, string>();
  private readonly bySchema = new Map<Fields, Named>();
  private readonly slugs = new Slugs();
  private readonly rootFile: string | undefined;
  private overflow = 0;

  constructor(private readonly spec: Spec) {
    this.rootFile = spec.addressOf(spec.root)?.file;
    const list = isSwagger(spec) ? spec.root.definitions : spec.fields(spec.root.components).schemas;
    for (const [name, given] of Object.entries(spec.fields(list))) {
      const written = isFields(given) ? given : {};
      const end = spec.follow(written);
      // A name for a schema in another file is that schema's name, wherever a `$ref` comes from.
      const isElsewhere =
        isFields(end) && Object.keys(written).length === 1 && spec.addressOf(end)?.file !== this.rootFile;
      const schema = isElsewhere && !this.listed.has(end) ? end : written;
      // YAML can give one object two names.
      const own = this.listed.has(schema) ? { allOf: [schema] } : schema;
      this.listed.set(own, name);
      if (!isInternal(own))
        this.add(own, name, [`schema/${name}`, `/components/schemas/${name}`, `/definitions/${name}`]);
    }
  }

  private add(schema: Fields, name: string, ids: string[], ...otherNames: string[]): Named {
    const path = `${SCHEMAS}/${this.slugs.claim(name, ...otherNames)}`;
    const named = { schema, name, path, ids: [path, ...ids] };
    this.bySchema.set(schema, named);
    this.all.push(named);
    return named;
  }

  /** A schema that is a file, or an entry in one, has that name. */
  pageOf(schema: Fields | undefined): Named | undefined {
    if (!schema || this.bySchema.has(schema)) return schema && this.bySchema.get(schema);
    const { file, keys = [] } = this.spec.addressOf(schema) ?? {};
    if (!file || file === this.rootFile || isInternal(schema)) return undefined;
    const isEntry = /^(components,schemas|definitions|\$defs)?$/.test(keys.slice(0, -1).join());
    if (!isEntry || /^(schema|items|additionalProperties|not)$/.test(String(keys.at(-1)))) return undefined;
    const name = String(keys.at(-1) ?? posix.parse(file).name);
    const folders = posix.dirname(file).split("/").reverse();
    const longer = [1, 2, 3].map((count) => [...folders.slice(0, count).reverse(), name].join(" "));
    return this.add(schema, name, [`schema/${name}`], ...longer);
  }

  /** Gives any schema a page. */
  makeRoomFor(schema: Fields, name: string): Named | undefined {
    const own = this.pageOf(schema);
    if (own) return own;
    if (++this.overflow <= MOST_OVERFLOW)
      return Object.assign(this.add(schema, name, []), { isOverflow: true as const });
    const fault = `More than ${MOST_OVERFLOW} schemas without a name fit on no page, and the rest are not shown.`;
    return this.spec.warn(this.spec.root, undefined, fault, 'Move the large ones to "components", and refer to them.');
  }
}
