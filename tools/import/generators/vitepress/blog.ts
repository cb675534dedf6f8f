// VitePress has no blog, so sites build one from a folder of dated pages.
import { BLOG_FOLDER, blogIndex, makeBlog, postsIn } from "../../old/blogs";
import { stemOf } from "../../old/pages";
import type { OldPage, Sidebar } from "../../old/types";

const FEED_FILE = /(?<=["'/])(rss|feed|atom)\.(xml|rss|atom)(?=["'`])/g;

/** `code` is the configuration, whose hook may have written a feed. A blog without a page gets one in `pages`. */
export function readBlogs(folder: string, pages: OldPage[], code: string): Sidebar[] {
  const names = new Set(pages.map(({ path }) => path.split("/")[0]!).filter((name) => BLOG_FOLDER.test(name)));
  const files = [...new Set(code.match(FEED_FILE))].map((name) => `/${name}`);
  return [...names].flatMap((name) => {
    const posts = postsIn(name, pages, ({ fields }) => fields.date).map((page) => ({ page }));
    if (posts.length === 0) return [];
    let index = pages.find(({ path }) => [name, `${name}/index`].includes(stemOf(path)));
    if (!index) pages.push((index = blogIndex(`${folder}/${name}`, name, name)));
    const own = files.splice(0);
    const isAtom = (file: string) => file.includes("atom");
    return makeBlog(index, posts, { feeds: { rss: own.filter((file) => !isAtom(file)), atom: own.filter(isAtom) } });
  });
}
