// Turns the folders that are blogs into content that the other stages take as any other.
import { Problems } from "../../base/problems";
import { withMade } from "../../content/made";
import type { Content } from "../../content/types";
import { readNodes } from "../../markdown/from-nodes";
import { buildPages } from "../pages/build";
import type { PageRules } from "../pages/page";
import { codePageKey } from "../pages/reserved";
import { Blog } from "./blog";
import { findBlogs, type FoundBlog } from "./find";
import { Authors, tagsOf } from "./terms";
import type { Feed, Post, Speech } from "./types";

const mayHaveBlog = ({ pages, categories }: Content) =>
  pages.some(({ document }) => document.settings.blog) || [...categories.values()].some(({ blog }) => blog);

/** Posts of the future become drafts, and a blog without a page gets one. */
function prepare(content: Content, blogs: FoundBlog[], isTranslation: true | undefined, problems: Problems): Content {
  const changes = new Map(blogs.flatMap(({ posts }) => posts.map(({ path, settings }) => [path, settings])));
  const pages = content.pages.map((page) => {
    const settings = { ...page.document.settings, ...changes.get(page.path) };
    return changes.has(page.path) ? { ...page, document: { ...page.document, settings } } : page;
  });
  return blogs.reduce<Content>(
    (all, { key, file }) => withMade(all, { file, isTranslation, pages: [{ key, part: readNodes([]) }] }, problems),
    { ...content, pages },
  );
}

export function withBlogs(
  given: Content,
  rules: PageRules,
  speech: Speech,
  problems: Problems,
): { content: Content; feeds: Feed[] } {
  const found = mayHaveBlog(given) ? findBlogs(given, rules, problems) : [];
  if (found.length === 0) return { content: given, feeds: [] };
  const isTranslation = speech.original && true;
  let content = prepare(given, found, isTranslation, problems);

  // Lists need the titles and URLs of the posts. What is wrong with those is reported when the pages are built for good.
  const { byKey } = buildPages(content, rules, new Problems());
  const byPath = new Map([...byKey.values()].map((page) => [page.source?.path, page]));
  const codePages = new Set(content.codePages.map(codePageKey));
  const isTaken = (key: string) => byKey.get(key)?.source !== undefined || codePages.has(key);

  const feeds: Feed[] = [];
  for (const { key, file, folders, posts: written } of found) {
    const page = byKey.get(key);
    if (!page) continue;
    const authors = new Authors(folders, content, problems);
    const posts = written.flatMap(({ path, date }): Post[] => {
      const post = byPath.get(path);
      return post ? [{ page: post, date, authors: authors.of(post.source!), tags: tagsOf(post.source!) }] : [];
    });
    const blog = new Blog(page, posts, file, { rules, speech, isTaken, problems });
    content = withMade(content, { ...blog.make(), isTranslation }, problems);
    content.inputs = [...content.inputs, ...authors.inputs];
    feeds.push(blog.feed);
  }
  return { content, feeds };
}
