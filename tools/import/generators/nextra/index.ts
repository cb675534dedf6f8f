import { asNumber, asText, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { projectAliases } from "../../old/aliases";
import { BLOG_FOLDER, blogIndex, makeBlog, postsIn, withBlogs, type Post } from "../../old/blogs";
import { fieldsOf, recordsOf, stringOf, stringsOf } from "../../old/data";
import { everyItem } from "../../old/listing";
import { stemOf } from "../../old/pages";
import { findModule, Modules } from "../../old/script/modules";
import { resultOf } from "../../old/script/values";
import { githubSlugger } from "../../old/slugs";
import type { OldLanguage, OldPage, Sidebar } from "../../old/types";
import { expandRedirects } from "../../old/wildcards";
import { isShownInPage, timeOf } from "../../old/withheld";
import { dependenciesOf } from "../others";
import type { Generator } from "../types";
import { readConfig } from "./config";
import { layoutOf, readContent } from "./content";
import { readNavigation } from "./navigation";
import { identityOf, readTheme, settingsOf } from "./settings";
import { convert } from "./syntax";

/** It may be written as in "May 9th, 2022". */
const dateOf = ({ fields: { date } }: OldPage) => timeOf(stringOf(date)?.replace(/(?<=\d)(st|nd|rd|th)\b/, "") ?? date);

/** Nextra's theme for blogs, and many a site's own list, took the dated pages of one folder. */
function readBlogs(pages: OldPage[], folder: string, translations: OldPage[]): Sidebar[] {
  const names = new Set(pages.map(({ path }) => path.split("/")[0]!).filter((name) => BLOG_FOLDER.test(name)));
  return [...names].flatMap((name) => {
    const posts = postsIn(name, pages, dateOf).map((page): Post => ({
      page,
      date: new Date(dateOf(page) ?? 0).toISOString().replace("T00:00:00.000Z", ""),
      tags: stringOf(page.fields.tag)?.split(/\s*,\s*/) ?? stringsOf(page.fields.tag),
    }));
    if (posts.length === 0) return [];
    // Theirs may be in the words of their language.
    for (const { page, date } of posts)
      for (const other of translations.filter(({ path, fields }) => path === page.path && fields.date))
        other.changes.date = date;
    let index = pages.find(({ path }) => [name, `${name}/index`].includes(stemOf(path)));
    if (!index) pages.push((index = blogIndex(`${folder}/${name}`, name, name)));
    return makeBlog(index, posts, {});
  });
}

/** Whether a translation lists the pages that both have in another order than the original. */
function isReordered(...both: [Sidebar[] | undefined, Sidebar[] | undefined]): boolean {
  const [own, original] = both.map((sidebars = []) =>
    everyItem(sidebars.flatMap(({ items }) => items)).flatMap(({ page }) => (page ? stemOf(page.path) : [])),
  ) as [string[], string[]];
  const shared = (list: string[], other: string[]) => list.filter((stem) => other.includes(stem)).join("\n");
  return shared(own, original) !== shared(original, own);
}

export const nextra: Generator = {
  name: "Nextra",
  find(folder, repository) {
    const file = findModule(repository, `${folder}/next.config`);
    const isNextra =
      file &&
      (/["']nextra["']/.test(repository.text(file) ?? "") || dependenciesOf(folder, repository).includes("nextra"));
    return isNextra ? file : undefined;
  },
  read(site, file, repository) {
    const modules = new Modules(repository, site);
    const { options, next } = file ? readConfig(file, modules, repository) : { options: {}, next: {} };
    const i18n = fieldsOf(next.i18n);
    const locales = [...new Set([...stringsOf(i18n.defaultLocale), ...stringsOf(i18n.locales)])].filter(
      (each) => each !== "default",
    );
    const base = (stringOf(options.contentDirBasePath) ?? "").replace(/^\/|\/$/g, "");
    const layout = layoutOf(site, base, locales, repository);
    const theme = readTheme(site, options, layout.app, modules, repository);
    const rules = {
      isLatest: layout.app !== undefined,
      closedFrom: asNumber(valueAt(theme.values, "sidebar.defaultMenuCollapseLevel")) ?? 2,
    };

    const [main, ...editions] = (locales.length > 0 ? locales : [undefined]).map((locale, index) => {
      const content = readContent(layout, locale, repository);
      const navigation = readNavigation(content, modules, rules, (meta, path) => {
        // A translation may name what only the original has.
        if (index === 0 && ![path, `${path}/index`].some((each) => content.coded.has(each)))
          repository.report("entry", meta, `"${path}" is no page or folder.`, path.split("/").at(-1));
      });
      const named = recordsOf(theme.values.i18n).find((each) => each.locale === locale) ?? {};
      const language: OldLanguage | undefined =
        locale === undefined
          ? undefined
          : {
              tag: locale,
              folder: index === 0 && !layout.hasFolders ? "" : locale,
              name: asText(named.name ?? named.text),
              dir: asText(named.direction),
            };
      return {
        language,
        folder: layout.hasFolders ? `${layout.folder}/${locale}` : layout.folder,
        pages: content.pages,
        ...navigation,
      };
    });

    const { language, ...own } = main!;
    // Of two rules for one URL the first counts.
    const redirects = recordsOf(resultOf(next.redirects))
      .filter(({ source }, index, all) => all.findIndex((each) => each.source === source) === index)
      .map(({ source, destination }): [string, string] => [String(source), String(destination)]);
    return {
      ...own,
      sidebars: withBlogs(
        own.sidebars,
        readBlogs(
          own.pages,
          own.folder,
          editions.flatMap(({ pages }) => pages),
        ),
      ),
      ...identityOf(theme, site, layout.app, repository),
      editions: editions.map((each) => ({ ...each, keepsSidebars: isReordered(each.sidebars, own.sidebars) })),
      languages: language && [language, ...editions.map((each) => each.language!)],
      language: language?.tag ?? asText(theme.values.lang),
      redirects: expandRedirects(redirects, own.pages, (from, to) =>
        repository.report("url", file ?? site, `Any URL like ${from} led to ${to}.`, from),
      ),
      statics: [`${site}/public`],
      serves: isShownInPage,
      aliases: projectAliases(site, repository),
      prefix: stringOf(next.basePath),
      dollarMath: Boolean(options.latex),
      settings: file ? settingsOf(file, options, next, theme) : [],
      layouts: [
        `${layout.folder}/_app.mdx`,
        ...[
          `${layout.folder}/_app`,
          `${layout.folder}/_document`,
          `${site}/mdx-components`,
          `${site}/tailwind.config`,
        ].flatMap((path) => findModule(repository, path) ?? []),
      ],
      slugger: githubSlugger,
      convert,
    };
  },
};
