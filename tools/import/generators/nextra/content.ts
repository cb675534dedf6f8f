// Nextra 2 and 3 read pages/, and Nextra 4 reads content/ and the page.mdx files of app/.
import { asText, PAGE_EXTENSION } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf } from "../../old/data";
import { dropKeys, folderOf, isUnderscored, joinUrl, readPage, stemOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import { Scope } from "../../old/script/interpreter";
import { valueOf } from "../../old/script/modules";
import type { OldPage } from "../../old/types";
import { inCode } from "../../text/parse";

/** One language's files. */
export interface Content {
  pages: OldPage[];
  /** The _meta files, by the path of their folder. */
  metas: Map<string, string>;
  /** The paths, without endings, of the pages that code made. */
  coded: Set<string>;
}

export interface Layout {
  /** The folder of the pages, and app/ if it is another or the same. */
  folder: string;
  app?: string;
  /** The URL of content/. */
  base: string;
  locales: string[];
  /** Whether each language has a folder. In Nextra 2 it is a part of each file's name. */
  hasFolders: boolean;
}

export function layoutOf(site: string, base: string, locales: string[], repository: Repository): Layout {
  const find = (name: string) => [`${site}/${name}`, `${site}/src/${name}`].find((each) => repository.isFolder(each));
  const hasPages = (each: string | undefined) =>
    each && repository.list(each).some((path) => PAGE_EXTENSION.test(path));
  const [pages, app] = [find("pages"), find("app")];
  const folder = [pages, find("content"), app].find(hasPages) ?? site;
  const hasFolders = folder !== app && locales.some((locale) => repository.isFolder(`${folder}/${locale}`));
  return { folder, app: folder === pages ? undefined : app, base, locales, hasFolders };
}

const META = /(^|\/)_?meta(\.global)?\.(json|[cm]?[jt]sx?)$/;
const CODE = /\.[jt]sx?$/;
/** A folder of app/ that is no part of the URL: a group, a slot, or the language. */
const NO_SEGMENT = /(?<=^|\/)(\([^/]*\)|@[^/]*|\[(lang|locale)\])\//g;

const METADATA = /^export const metadata = (\{[^]*?\n\}|\{.*\});?$/m;

/** In Nextra 4 this export may stand in for frontmatter. */
function takeMetadata(page: OldPage): void {
  const [source, code] = METADATA.exec(page.body) ?? [];
  if (!source || !page.file.endsWith(".mdx") || inCode(page.body)(page.body.indexOf(source))) return;
  const values = fieldsOf(valueOf(code!, new Scope()));
  for (const key of ["title", "description"]) if (typeof values[key] === "string") page.changes[key] = values[key];
  page.fields = {
    ...page.fields,
    sidebarTitle: asText(values.sidebarTitle ?? values.title),
    asIndexPage: values.asIndexPage,
  };
}

/** `locale` is unset for a site with one language. The first of a site's languages also gets the files that name none. */
export function readContent(layout: Layout, locale: string | undefined, repository: Repository): Content {
  const { folder, app, base, locales, hasFolders } = layout;
  const isOriginal = locale === undefined || locale === locales[0];
  const files = new Map<string, string>();
  for (const path of folder === app ? [] : repository.list(folder)) {
    const [, stem = path, suffix, ending] = /^(.*)\.([^./]+)(\.\w+)$/.exec(path) ?? [];
    const own = hasFolders ? path.split("/")[0]! : suffix!;
    const plain = posix.join(
      base,
      !locales.includes(own) ? path : hasFolders ? path.slice(own.length + 1) : stem + ending,
    );
    if (own === locale || (isOriginal && !locales.includes(own) && !files.has(plain)))
      files.set(plain, `${folder}/${path}`);
  }
  const routes = (app ? repository.list(app) : []).filter(
    (path) => META.test(path) || (isOriginal && /(^|\/)page\.\w+$/.test(path)),
  );
  for (const path of routes) {
    const route = path.replace(NO_SEGMENT, "");
    // A folder that holds only its page needs to be none here.
    const isLeaf =
      folderOf(route) &&
      !META.test(path) &&
      !routes.some((other) => other !== path && other.replace(NO_SEGMENT, "").startsWith(`${folderOf(route)}/`));
    const own = route.replace(/(^|\/)page(?=\.\w+$)/, isLeaf ? "" : "$1index");
    if (!files.has(own)) files.set(own, `${app}/${path}`);
  }

  const content: Content = { pages: [], metas: new Map(), coded: new Set() };
  for (const [path, file] of files) {
    if (META.test(path)) {
      if (path.includes("_meta.global.")) content.metas.set("*", file);
      else if (/(^|\/)_meta|\.json$/.test(path) && !content.metas.has(folderOf(path)))
        content.metas.set(folderOf(path), file);
    } else if (isUnderscored(path)) continue;
    else if (PAGE_EXTENSION.test(path) && !/^(404|500)\.|\[/.test(path)) {
      const page = readPage(repository, file, path);
      if (!page) continue;
      page.url = joinUrl(hasFolders || !isOriginal ? locale! : "", stemOf(path).replace(/(^|\/)index$/, ""));
      if (app) takeMetadata(page);
      dropKeys(page, "sidebarTitle", "asIndexPage", "searchable", "slug");
      if (asText(page.fields.sidebarTitle)) page.changes.navTitle = page.fields.sidebarTitle;
      if (page.fields.searchable === false) page.changes.search = false;
      content.pages.push(page);
    } else if ((PAGE_EXTENSION.test(path) || CODE.test(path)) && !(path.startsWith("api/") && !app)) {
      // The route that only shows content/.
      if (repository.text(file)?.includes("importPage") || (app && !file.startsWith(app))) continue;
      repository.report("code", file, "A page of Next.js.");
      content.coded.add(path.replace(/\.\w+$/, ""));
    }
  }
  return content;
}
