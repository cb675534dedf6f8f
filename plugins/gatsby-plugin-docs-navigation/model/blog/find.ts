// Which folders are blogs, which of their files are posts, and when each was written.
import { tidy } from "../../base/names";
import { Problems } from "../../base/problems";
import type { Content, Source } from "../../content/types";
import { dateInPath, isFuture, readDate, type Moment } from "../../formats/dates";
import type { PageSettings } from "../../formats/page-settings";
import { describeFolders } from "../pages/folders";
import { keyOf, locatePages, type Located } from "../pages/locate";
import type { PageRules } from "../pages/page";

export interface FoundPost {
  /** Its path on disk. */
  path: string;
  date?: Moment;
  /** What being a post changes about it. */
  settings: Partial<PageSettings>;
}

export interface FoundBlog {
  /** The key of its page. That is the folder's, unless the page has a `path`. */
  key: string;
  /** The file that makes it a blog. */
  file: string;
  /** The folders on disk that hold it. */
  folders: Set<string>;
  posts: FoundPost[];
}

/** The URLs below a blog's that are for lists. */
const LIST = /^(archive|(tags|authors)(\/[^/]+)?)$/;
const LEADING_DATE = /^\d{4}-\d\d?-\d\d?[-_. ]+(?=.)/;

/** The folder that a page is, or would be, the page of. */
const ownFolder = ({ isIndex, folder, names }: Located) => keyOf(isIndex ? folder : names);

const diskFolder = ({ root, folders }: Source, depth?: number) => [root.path, ...folders.slice(0, depth)].join("/");

function spell({ day }: Moment): string {
  return new Date(day).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
}

function dateOf({ source }: Located, inPath: string | undefined, problems: Problems): Moment | undefined {
  const written = source.document.settings.post?.date;
  const place = { file: source.file, line: written?.line ?? 1 };
  const [named] = inPath ? readDate(inPath) : [];
  const [date, other] = written ? readDate(written.value) : [];
  const effect = named ? "so the one in the post's name counts" : "so the post has none";
  if (date && other)
    problems.advise(
      place,
      `The date "${written!.value}" may be ${spell(date)} or ${spell(other)}, ${effect}.`,
      `Write ${date.day} or ${other.day}.`,
    );
  else if (written && !date)
    problems.advise(place, `"${written.value}" is no date, ${effect}.`, "Write a day such as 2026-03-01.");
  else if (!written && !named)
    problems.advise(
      place,
      `This post has no date${inPath ? `, since there is no day ${inPath}` : ""}. It is listed last, and is in no feed.`,
      'Give it a "date" such as 2026-03-01, or start its name with one.',
    );
  return (!other && date) || named;
}

function readPost(page: Located, inPath: string | undefined, problems: Problems): FoundPost {
  const { source, own } = page;
  const { settings, firstHeading } = source.document;
  // A draft, or a page that no list shows, may well have no date.
  const date = dateOf(
    page,
    inPath,
    (settings.draft || settings.hidden) && !settings.post?.date ? new Problems() : problems,
  );
  const isEarly = date !== undefined && !settings.draft && isFuture(date);
  if (isEarly)
    problems.advise(
      { file: source.file, line: settings.post?.date?.line ?? 1 },
      `This post is a draft until ${date.hasZone ? date.stamp : `${date.day} begins in UTC`}.`,
      "Build the site again then, or give it an earlier date.",
    );
  const title = settings.title ?? (firstHeading ? undefined : tidy(own!.text.replace(LEADING_DATE, "")));
  return { path: source.path, date, settings: { title, draft: settings.draft || isEarly } };
}

export function findBlogs(content: Content, rules: PageRules, problems: Problems): FoundBlog[] {
  // The stage that builds the pages reports what is wrong with them.
  const located = locatePages(content.pages, rules.delimiters, new Problems());
  const { categories } = describeFolders(located, content, rules, new Problems());
  const holdOthers = new Set(
    located.flatMap(({ folder, isIndex }) => folder.map((_, at) => keyOf(folder.slice(0, at + (isIndex ? 0 : 1))))),
  );
  const isFolderPage = (page: Located) => page.isIndex || holdOthers.has(ownFolder(page));
  const folderPages = new Map(located.filter(isFolderPage).map((page) => [ownFolder(page), page]));

  const blogs = new Map<string, FoundBlog>();
  for (const folder of new Set([...categories.keys(), ...folderPages.keys()])) {
    const [category, page] = [categories.get(folder), folderPages.get(folder)];
    if (!(category?.blog ?? page?.source.document.settings.blog)) continue;
    const file = (category?.blog ? category.place : page!.source).file;
    blogs.set(folder, {
      key: page ? keyOf(page.names) : folder,
      file,
      folders: new Set(page?.isIndex ? [diskFolder(page.source)] : []),
      posts: [],
    });
  }

  for (const page of located) {
    const { source, folder, isIndex, own } = page;
    const depth = [...folder, undefined].findLastIndex((_, at) => blogs.has(keyOf(folder.slice(0, at))));
    if (depth < 0 || (isFolderPage(page) && blogs.has(ownFolder(page)))) continue;
    const blog = blogs.get(keyOf(folder.slice(0, depth)))!;
    const inner = source.folders.length - (folder.length - depth);
    if (inner >= 0) blog.folders.add(diskFolder(source, inner));

    // As they are on disk, where "03-01-name" has not lost an order prefix.
    const inPath =
      dateInPath([...source.folders.slice(Math.max(inner, 0)), source.name].join("/")) ?? dateInPath(own!.text);
    const key = keyOf(page.names);
    const isList = key.startsWith(blog.key) && LIST.test(key.slice(blog.key.length).replace(/^\//, ""));
    const isAboutOthers = isList || (isIndex && holdOthers.has(ownFolder(page)));
    if (inPath || source.document.settings.post?.date || !isAboutOthers)
      blog.posts.push(readPost(page, inPath, problems));
  }
  return [...blogs.values()];
}
