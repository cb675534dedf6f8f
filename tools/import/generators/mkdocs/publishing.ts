// What the build of MkDocs and its plugins leaves out.
import { foldersUp, isInside, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, merge, readData, stringOf, stringsOf } from "../../old/data";
import { expressions, ignoreRules, shellPatterns, type Matcher } from "../../old/patterns";
import type { Repository } from "../../old/repository";
import type { OldPage } from "../../old/types";
import { isToCome, isYes, timeOf } from "../../old/withheld";
import type { Config } from "./config";

/** Takes a path from the folder of the pages. */
export function exclusionsOf({ fields, plugins }: Config): Matcher {
  const { glob, regex } = plugins.get("exclude") ?? {};
  const all = [
    ignoreRules(`/templates/\n${stringsOf(fields.exclude_docs).join("\n")}`),
    shellPatterns(stringsOf(glob)),
    expressions(stringsOf(regex).map((each) => each.replace(/^(\(\?i\))?(.*)$/s, "$1^(?:$2)"))),
  ];
  return (path) => all.some((isMatch) => isMatch(path));
}

/** A page's frontmatter over that of the files of Material's plugin "meta". */
export function metaOf({ file, fields }: OldPage, { plugins, docs }: Config, repository: Repository): Fields {
  if (!plugins.has("meta")) return fields;
  const name = stringOf(plugins.get("meta")!.meta_file) ?? ".meta.yml";
  const folders = foldersUp(file)
    .slice(1)
    .filter((folder) => isInside(folder, docs));
  return merge(
    ...folders.toReversed().map((folder) => readData(repository, repository.find(`${folder}/${name}`))),
    fields,
  );
}

/** Here it would be in plain text. */
export function whyLocked(page: OldPage, config: Config, repository: Repository): string | undefined {
  const options = config.plugins.get("encryptcontent");
  if (!options) return undefined;
  const { password = options.global_password, level } = metaOf(page, config, repository);
  const isForAll = Object.hasOwn(fieldsOf(options.password_inventory), "_global") || options.password_file;
  return (password !== "" && (password !== undefined || isForAll)) || level ? "a password protected it" : undefined;
}

export function whyPostIsHeld(page: OldPage, date: string, config: Config, repository: Repository): string | undefined {
  const options = config.plugins.get("blog") ?? {};
  if (isYes(options.draft)) return undefined;
  const { draft } = metaOf(page, config, repository);
  if (draft !== undefined) return isYes(draft) ? "it is a draft" : undefined;
  return isYes(options.draft_if_future_date) && isToCome(timeOf(date)) ? `it is not due until ${date}` : undefined;
}
