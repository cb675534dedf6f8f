// A blog's authors, as Docusaurus and MkDocs Material write them.
import type { Problems } from "../base/problems";
import { isScriptUrl } from "../base/urls";
import { asText, isFields, valueAt, withKnownCase, type Fields } from "../base/values";
import { readYaml } from "./yaml";

export const AUTHORS_FILES = ["authors.yml", "authors.yaml", ".authors.yml"];

export interface Author {
  key?: string;
  name: string;
  /** The name of the author's page, where it is not the key. */
  slug?: string;
  title?: string;
  description?: string;
  url?: string;
  image?: string;
}

const KEYS = ["key", "name", "slug", "title", "description", "url", "image_url", "imageURL", "avatar"];

function asAddress(value: unknown): string | undefined {
  const text = asText(value);
  return text && !isScriptUrl(text) ? text : undefined;
}

/** Only the facts that are given. An e-mail address is never among them. */
export function readAuthor(given: Fields): Partial<Author> {
  const fields = withKnownCase(given, KEYS);
  const author: Partial<Author> = {
    key: asText(fields.key),
    name: asText(fields.name),
    slug: asText(fields.slug ?? valueAt(fields, "page.permalink")),
    title: asText(fields.title),
    description: asText(fields.description),
    url: asAddress(fields.url),
    image: asAddress(fields.image_url ?? fields.imageURL ?? fields.avatar),
  };
  return Object.fromEntries(Object.entries(author).filter(([, value]) => value !== undefined));
}

/** Reads an `authors.yml`. Each author comes with the line of the key. */
export function readAuthors(text: string, file: string, problems: Problems): (Author & { line: number })[] {
  const { fields = {}, lines } = readYaml(text, { file, line: 1 }, problems) ?? {};
  const { authors: inner } = fields;
  // MkDocs Material has them all under one key.
  const isWrapped = isFields(inner) && !asText(inner.name);
  return Object.entries(isWrapped ? inner : fields).flatMap(([key, entry]) => {
    const line = lines!.get(isWrapped ? "authors" : key.toLowerCase()) ?? 1;
    if (isFields(entry)) return { name: key, ...readAuthor(entry), key, line };
    const name = asText(entry);
    if (!name) problems.warn({ file, line }, `The author "${key}" has no name.`, 'Write "name: …" below the key.');
    return name ? { key, name, line } : [];
  });
}
