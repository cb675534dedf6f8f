import { asBoolean, valueAt } from "../../base/values";
import type { PageSource } from "../../content/types";
import type { PageSettings } from "../../formats/page-settings";
import type { PostSettings } from "../../formats/post";
import { inheritExtras } from "./inherit-extras";

const withSettings = (
  page: PageSource,
  settings: Partial<PageSettings>,
  frontmatter = page.document.frontmatter,
): PageSource => ({
  ...page,
  document: { ...page.document, frontmatter, settings: { ...page.document.settings, ...settings } },
});

/** A translation may write its own URLs with its language's prefix, or without. */
export function withoutPrefix(page: PageSource, prefix: string): PageSource {
  const { path, redirects } = page.document.settings;
  const strip = (url: string) =>
    `${url.toLowerCase()}/`.startsWith(`/${prefix}/`) ? url.slice(prefix.length + 1) || "/" : url;
  return withSettings(page, {
    path: path && { ...path, value: strip(path.value) },
    redirects: redirects.map((each) => ({ ...each, path: strip(each.path) })),
  });
}

const inheritPost = (own: PostSettings = {}, { date, authors, tags }: PostSettings): PostSettings => ({
  date: own.date ?? (date && { ...date, line: 1 }),
  authors: own.authors ?? (authors && { ...authors, line: 1 }),
  tags: own.tags ?? tags,
});

interface Legacy {
  /** The original's, but for those where this language has a page. */
  redirects: string[];
  /** Whether it was paired through a redirect, so that its own URL is out of date. */
  hasMoved: boolean;
  menusKey: string;
}

/** Gives a translation its original's place, and the settings that it does not have itself. `page` may be the original. */
export function inherit(page: PageSource, original: PageSource, { redirects, hasMoved, menusKey }: Legacy): PageSource {
  const inherited = redirects.map((path) => ({ path, line: 1 }));
  if (page === original)
    return page.document.settings.redirects.length > 0 ? withSettings(page, { redirects: inherited }) : page;
  const [{ frontmatter, settings: own }, { frontmatter: theirs, settings: other }] = [page.document, original.document];
  const sets = (...keys: string[]) => keys.some((key) => valueAt(frontmatter, key) != null);
  const says = (...keys: string[]) => keys.some((key) => asBoolean(valueAt(frontmatter, key)) !== undefined);
  const [fields, extras] = inheritExtras(page.document, original.document);
  const settings = {
    ...extras,
    order: own.order ?? other.order,
    path: (!hasMoved && own.path) || (other.path && { ...other.path, line: 1 }),
    id: own.id ?? other.id,
    hidden: says("hidden", "sidebar.hidden", "unlisted") ? own.hidden : other.hidden,
    draft: says("draft") ? own.draft : other.draft,
    collapsed: own.collapsed ?? other.collapsed,
    badge: own.badge ?? other.badge,
    blog: own.blog ?? other.blog,
    sort: own.sort ?? other.sort,
    post: other.post ? inheritPost(own.post, other.post) : own.post,
    redirects: [...inherited, ...own.redirects],
  };
  const withMenus = sets(menusKey) || !(menusKey in theirs) ? fields : { ...fields, [menusKey]: theirs[menusKey] };
  const { folders, name, birthTime } = original;
  return { ...withSettings(page, settings, withMenus), folders, name, birthTime, original };
}
