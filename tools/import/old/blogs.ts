// Makes a blog here of what was one there.
import { asList, asText, compareText, termSlug, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf } from "./data";
import { everyItem } from "./listing";
import { folderOf, isIndex, joinUrl, madePage, titleOf } from "./pages";
import type { NavItem, OldBlog, OldList, OldPage, Sidebar } from "./types";

export interface Post {
  page: OldPage;
  /** Given where the frontmatter's own would not be read so here. */
  date?: string;
  tags?: string[];
  authors?: unknown;
  /** Those that showed it, besides the blog's own. */
  lists?: OldList[];
}

/** The list of a tag or an author, whose name or key is `term`. */
export const termList = (kind: "tags" | "authors", term: string, url: string): OldList => ({
  url,
  path: `${kind}/${termSlug(term)}`,
});

export const textsOf = (value: unknown): string[] => asList(value).flatMap((each) => asText(each) ?? []);

/** The authors of a post that are keys of the blog's authors. */
export const authorKeys = ({ fields }: OldPage, authors: Fields): string[] =>
  asList(fields.authors)
    .map((each) => String(fieldsOf(each).key ?? each))
    .filter((key) => Object.hasOwn(authors, key));

/** `path` is the folder of the posts here, and `folder` the same on disk. */
export const blogIndex = (folder: string, path: string, url: string, title = "Blog"): OldPage =>
  madePage(`${folder}/index.md`, `${path}/index.md`, { url: joinUrl(url, "/"), title });

/** For a generator that has no blog of its own: the pages below a folder, if it is named like one and all have dates. */
export function postsIn(folder: string, pages: OldPage[], dateOf: (page: OldPage) => unknown): OldPage[] {
  const posts = pages
    .filter((page) => page.path.startsWith(`${folder}/`) && (dateOf(page) || !isIndex(page.path)) && !page.isUnused)
    .filter(({ path }) => !(isIndex(path) && folderOf(path) === folder));
  return posts.every((page) => dateOf(page) || page.isDraft) ? posts : [];
}

export const BLOG_FOLDER = /^(blogs?|posts?|news|articles)$/;

/** `index` is the page of the folder that holds the posts, and no other page. Gives the blog's sidebar. */
export function makeBlog(index: OldPage, posts: Post[], rest: Omit<OldBlog, "lists"> & { lists?: OldList[] }): Sidebar {
  for (const { page, date, tags, authors } of posts) {
    if (date) page.changes.date = date;
    if (tags?.length) page.changes.tags = tags;
    if (authors) page.changes.authors = authors;
  }
  const listed = posts.filter(({ page }) => !page.isDraft && page.fields.unlisted !== true);
  const own = index.url!;
  index.changes.blog = true;
  index.blog = {
    ...rest,
    lists: [...listed.flatMap(({ lists = [] }) => [{ url: own, path: "" }, ...lists]), ...(rest.lists ?? [])],
  };
  const dateOf = ({ date, page }: Post) => date ?? asText(page.fields.date) ?? page.path;
  const items = listed
    .toSorted((a, b) => compareText(dateOf(b), dateOf(a)))
    .map(({ page }) => ({ page, label: titleOf(page) ?? page.title }));
  const title = titleOf(index) ?? index.title ?? "Blog";
  return {
    name: own.replace(/^\/|\/$|\.html$/g, "") || "blog",
    title,
    items: [{ page: index, label: title, items, isOpen: true }],
  };
}

/** Puts each blog in the place of the sidebar or the group that held only its pages, and else after the others. */
export function withBlogs(sidebars: Sidebar[], blogs: Sidebar[]): Sidebar[] {
  return blogs.reduce((all, blog) => {
    const own = new Set(everyItem(blog.items).map(({ page }) => page));
    const isOfBlog = (rows: NavItem[]) => {
      const pages = everyItem(rows).flatMap(({ page }) => page ?? []);
      return (
        pages.some((page) => own.has(page)) &&
        pages.every((page) => own.has(page) || page.isDraft || isIndex(page.path))
      );
    };
    const same = all.find(({ items }) => isOfBlog(items));
    if (same) return all.map((each) => (each === same ? { ...blog, name: each.name } : each));
    const group = everyItem(all.flatMap(({ items }) => items)).find((item) => item.items && isOfBlog([item]));
    if (group) Object.assign(group, blog.items[0], { isOpen: group.isOpen });
    return group ? all : [...all, blog];
  }, sidebars);
}
