// The pages, and what their frontmatter asked for.
import { asText, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { dropKeys, joinUrl, nameOf, readPages, stemOf } from "../../old/pages";
import { ignoreRules, type Matcher } from "../../old/patterns";
import type { Repository } from "../../old/repository";
import type { OldPage } from "../../old/types";
import { capitalize } from "../../text/write";

const ALWAYS_IGNORED = "/build/ /dist/ /coverage/ /tmp/ /temp/ README.md LICENSE.md CHANGELOG.md CONTRIBUTING.md";

export const ignoredIn = (folder: string, repository: Repository): Matcher =>
  ignoreRules(`${ALWAYS_IGNORED.replaceAll(" ", "\n")}\n${repository.text(`${folder}/.mintignore`) ?? ""}`);

const MODES: Record<string, Fields> = {
  wide: { outline: false },
  center: { outline: false, sidebar: false },
  frame: { outline: false, hide_title: true },
  custom: { template: "splash", hide_title: true },
};

function settle(page: OldPage): void {
  const { fields, changes } = page;
  const mode = asText(fields.mode) ?? "";
  page.url = joinUrl(stemOf(page.path).replace(/(^|\/)index$/, ""));
  page.title = capitalize(nameOf(page.path).replace(/[-_]/g, " "));
  dropKeys(page, "sidebarTitle", "tag", "mode", "noindex", "searchable", "hideFooterPagination", "slug");
  const settings = {
    ...(Object.hasOwn(MODES, mode) && MODES[mode]),
    navTitle: asText(fields.sidebarTitle),
    badge: asText(fields.tag) ?? (fields.deprecated === true ? "Deprecated" : undefined),
    image: asText(fields["og:image"]),
    ...(fields.hideFooterPagination === true && { prev: false, next: false }),
    ...((fields.noindex === true || fields.searchable === false) && { search: false }),
    ...(fields.noindex === true && { head: [{ tag: "meta", attrs: { name: "robots", content: "noindex" } }] }),
  };
  for (const [key, value] of Object.entries(settings)) if (value !== undefined) changes[key] = value;
}

const IMPORTED = /^import\s[^"']+["']([./][^"']+\.mdx?)["']/gm;

/** `listed` has the names in the navigation. Any other file that a page imports is only a snippet. */
export function readContent(
  folder: string,
  listed: Set<string>,
  isIgnored: Matcher,
  repository: Repository,
): OldPage[] {
  const all = readPages(repository, folder, (path) => !/^_?snippets\//.test(path) && !isIgnored(path));
  const imported = new Set(
    all.flatMap(({ body, path }) =>
      [...body.matchAll(IMPORTED)].map(([, other]) => posix.resolve("/", posix.dirname(path), other!).slice(1)),
    ),
  );
  const pages = all.filter(({ path }) => !imported.has(path) || listed.has(stemOf(path)));
  for (const page of pages) settle(page);
  return pages;
}
