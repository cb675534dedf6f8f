// The files of content/ that are no pages, and those of static/.
import {
  decodePath,
  encodePath,
  escapeHtml,
  isExternal,
  PLUGIN_NAME,
  reservedUse,
  toCode,
  type Categories,
  type StaticMenuItem,
} from "gatsby-plugin-docs-navigation/tools";
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { HIDDEN, type Repository } from "../old/repository";
import type { NavItem, OldEdition, OldSite } from "../old/types";
import { prefixed, topOf } from "./editions";
import { urlOfKey, type Keys } from "./places";

/** By their paths in the site: an old file to copy, or a text. */
export type Files = Map<string, { from: string } | { text: string }>;

export const inDocs = (path: string): string => posix.join("content/docs", path);

export const moduleOf = (type: string, value: unknown) => ({
  text: `import type { ${type} } from "${PLUGIN_NAME}";\n\nexport default ${toCode(value)} satisfies ${type};\n`,
});

export function menusFile(site: OldSite, keys: Keys): Files {
  const menuOf = (items: NavItem[] = []): StaticMenuItem[] =>
    items.map(({ label = "", page, url, items: inner }) => ({
      title: label,
      url: page ? urlOfKey(keys.get(page)!) : url,
      items: inner && menuOf(inner),
    }));
  return new Map([["content/menus.ts", moduleOf("Menus", { main: menuOf(site.header), footer: menuOf(site.footer) })]]);
}

export function navigationFiles(
  edition: OldEdition | undefined,
  { entries, categories }: { entries?: unknown[]; categories: Categories },
  target: string,
): Files {
  const root = inDocs(topOf(edition));
  const files: Files = new Map();
  if (!edition?.language) files.set(`${edition ? root : "content"}/categories.ts`, moduleOf("Categories", categories));
  const home = existsSync(`${target}/plugins/${PLUGIN_NAME}`) ? "plugins" : "node_modules";
  const contents = { $schema: posix.relative(root, `${home}/${PLUGIN_NAME}/table-of-contents.schema.json`), entries };
  return entries ? files.set(`${root}/table-of-contents.json`, { text: `${toCode(contents, true)}\n` }) : files;
}

/** Files that hold nothing for anyone. */
const MARK = /\/\.(nojekyll|gitkeep|keep|gitignore|DS_Store)$/;

/** All that the old site served as it is, unless a page or the build has its place now. `lists` are those that moved. */
export function staticFiles(site: OldSite, keys: Keys, lists: [string, string][], repository: Repository): Files {
  const taken = new Set(
    [...keys]
      .map(([page, key]) => prefixed(site, key, page.edition))
      .flatMap((key) => [
        `${key}.html`,
        posix.join(key, "index.html"),
        ...key.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/")),
      ]),
  );
  const files: Files = new Map();
  function copy(from: string, path: string): void {
    if (taken.has(path) || (reservedUse(path.replace(/\/index\.html$/, "")) && path !== "llms.txt"))
      repository.report("url", from, `It is not copied, because /${path} is in use here.`);
    else files.set(`static/${path}`, { from });
  }
  for (const [from, url] of site.copies ?? []) copy(from, url.slice(1));
  for (const folder of (site.statics ?? []).toReversed()) {
    for (const path of repository.list(folder)) copy(`${folder}/${path}`, path);
    for (const path of repository.hiddenIn(folder).filter((each) => !MARK.test(each)))
      repository.keepBack(path, HIDDEN);
  }
  // A redirect in frontmatter can only lead to a written page.
  for (const [from, to] of [...(site.redirects ?? []).filter(([, url]) => isExternal(url)), ...lists]) {
    const path = posix.join("/", decodePath(from), /\.html?$/.test(from) ? "" : "index.html").slice(1);
    // A relative one holds under any path prefix.
    const url = escapeHtml(isExternal(to) ? to : encodePath("../".repeat(path.split("/").length - 1) + to.slice(1)));
    if (!/^(https?:|\/(?!\/))/.test(to) || taken.has(path) || /[?#*:"<>|[\]]/.test(path) || from.includes("\\"))
      repository.report("url", site.folder, `${from} does not redirect to ${to}.`);
    else
      files.set(`static/${path}`, {
        text: `<!doctype html><title>Moved</title><meta http-equiv="refresh" content="0; url=${url}"><a href="${url}">${url}</a>\n`,
      });
  }
  return files;
}
