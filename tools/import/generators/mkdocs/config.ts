import { asList, isFields, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { environmentIn, fieldsOf, merge, readData, stringOf } from "../../old/data";
import type { Repository } from "../../old/repository";

export interface Config {
  /** The folder of the file. */
  site: string;
  file: string;
  docs: string;
  fields: Fields;
  /** Each with its options, by the last part of its name. */
  extensions: Map<string, Fields>;
  plugins: Map<string, Fields>;
  /** What `!ENV` reads for a key, by its path. */
  environment: Map<string, string[]>;
}

/** `files` gets each that is read. */
function withInherited(repository: Repository, file: string | undefined, files: string[]): Fields {
  if (file) files.push(file);
  const data = fieldsOf(readData(repository, file));
  // Zensical's TOML has the same settings in one table.
  const fields = isFields(data.project) ? data.project : data;
  const parent = stringOf(fields.INHERIT);
  if (!file || !parent || files.length > 10) return fields;
  const found = repository.find(posix.join(posix.dirname(file), parent));
  if (!found) repository.report("configuration", file, `The inherited file "${parent}" is missing.`, "INHERIT");
  return merge(withInherited(repository, found, files), fields);
}

/** A list of names and of names with options, or one map of them. */
const named = (given: unknown) =>
  new Map(
    asList(given)
      .flatMap((entry) => Object.entries(isFields(entry) ? entry : { [String(entry)]: {} }))
      .map(([name, options]) => [
        name.replace(/^(markdown\.extensions\.|pymdownx\.|material\/)/, ""),
        fieldsOf(options),
      ]),
  );

export function readConfig(site: string, file: string | undefined, repository: Repository): Config {
  const files: string[] = [];
  const fields = withInherited(repository, file, files);
  const texts = files.toReversed().map((each) => repository.text(each) ?? "");
  const environment = new Map(texts.filter((text) => text.includes("!ENV")).flatMap(environmentIn));
  const extensions = new Map([
    ...named(fields.markdown_extensions),
    ...named(valueAt(fields, "markdown_extensions.pymdownx")),
  ]);
  for (const name of extensions.has("extra") ? ["abbr", "def_list"] : []) extensions.set(name, {});
  const docs =
    file || repository.isFolder(`${site}/docs`)
      ? posix.join(site, stringOf(fields.docs_dir) ?? "docs").replace(/\/$/, "")
      : site;
  return { site, file: file ?? site, docs, fields, environment, extensions, plugins: named(fields.plugins) };
}
