import { front, site } from "../../testing";

export const INDEX = { "blog/index.md": front("title: News\nblog: true") };

/** A site whose folder `blog` is one. `files` are in that folder, unless a name starts with "/". */
export const blog = (files, options) =>
  site(
    {
      ...INDEX,
      ...Object.fromEntries(
        Object.entries(files).map(([name, text]) => [name[0] === "/" ? name : `blog/${name}`, text]),
      ),
    },
    options,
  );

/** Posts from "Post 1" on, one on each day of January 2020. */
export const posts = (count, yaml = "") =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      `2020-01-${String(at + 1).padStart(2, "0")}-p.md`,
      front(`title: Post ${at + 1}\n${yaml}`),
    ]),
  );

/** The titles that a list shows. */
export const titles = (built, url) =>
  [...built.sent(url).matchAll(/<article[^>]*><h2[^>]*><a [^>]*>(.*?)<\/a>/g)].map(([, title]) => title);

export const text = (built, url) => built.sent(url).replace(/<[^>]*>/g, "");
