// The frontmatter of a post. Only a blog acts on it, so nothing is reported here.
import { asList, asText, isFields, withKnownCase, type Fields } from "../base/values";
import { readAuthor, type Author } from "./authors";
import type { LocatedFields } from "./yaml";

interface Written<T> {
  value: T;
  line: number;
}

export interface PostSettings {
  date?: Written<string>;
  /** A text is a name, or a key of `authors.yml`. An object with a `key` adds to that entry. */
  authors?: Written<(string | Partial<Author>)[]>;
  tags?: string[];
}

const KEYS = ["date", "authors", "author", "tags"];

/** Docusaurus once had a key for each fact about a single author. */
function singleAuthor(fields: Fields): unknown {
  const { author: name, author_url: url = fields.authorURL, author_image_url: image = fields.authorImageURL } = fields;
  return typeof name === "string" && (url || image) ? { name, url, image_url: image } : name;
}

const itemsOf = (value: unknown) => (typeof value === "string" ? value.split(/[,，、]/) : asList(value));

/** Undefined for a page that has none of the keys. */
export function readPost({ fields: given, lines, spelt }: LocatedFields): PostSettings | undefined {
  const fields = withKnownCase(given, KEYS);
  if (!KEYS.some((key) => Object.hasOwn(fields, key))) return undefined;
  // MkDocs Material has `date: { created, updated }`.
  const date = isFields(fields.date) ? (fields.date.created ?? fields.date) : fields.date;
  const authors = fields.authors ?? singleAuthor(fields);
  const tags = spelt?.("tags") ?? fields.tags;
  return {
    date:
      date == null || date === ""
        ? undefined
        : { value: asText(date) ?? JSON.stringify(date), line: lines.get("date") ?? 1 },
    authors:
      authors == null
        ? undefined
        : {
            value: asList(authors).flatMap((each) => (isFields(each) ? readAuthor(each) : (asText(each) ?? []))),
            line: lines.get("authors") ?? lines.get("author") ?? 1,
          },
    tags: tags == null ? undefined : itemsOf(tags).flatMap((tag) => asText(isFields(tag) ? tag.label : tag) ?? []),
  };
}
