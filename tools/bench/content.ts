// The content of the scenarios, beyond plain pages.
import { appendFileSync } from "node:fs";
import { posix } from "node:path";
import { makePages, pagePath, type Shape } from "../../e2e/plugin/support/pages";
import { under, type Files } from "../../e2e/plugin/support/scratch";

export const shape = (
  count: number,
  layout: Shape["layout"] = "nested",
  extension: Shape["extension"] = "md",
): Shape => ({ count, layout, extension });

/** The page that is edited and weighed. */
const PAGE = 150;

export const urlOf = (of: Shape): string => `/${pagePath(PAGE, of).replace(/\.mdx?$/, "/")}`;

export const edit = (site: string, of: Shape, text: string): void =>
  appendFileSync(`${site}/content/docs/${pagePath(PAGE, of)}`, `\n${text}\n`);

const mdxPages = (count: number, add: (index: number, top: string) => string): Files =>
  Object.fromEntries(
    Object.entries(makePages(shape(count, "nested", "mdx"))).map(([path, text], index) => [
      path,
      `${text}\n${add(index, `./${"../".repeat(path.split("/").length - 1)}`)}\n`,
    ]),
  );

const COMPONENTS = 12;

/** Each page imports two of twelve components, in all their pairs, and a partial. */
export function withImports(count: number): Files {
  const components = Array.from({ length: COMPONENTS }, (_, index) => [
    `_parts/note-${index}.jsx`,
    `export const Note${index} = ({ title, items }) => <aside><b>{title} ${index}</b><ul>{items.map((item) => <li key={item}>{item}</li>)}</ul></aside>;`,
  ]);
  const pages = mdxPages(count, (page, top) => {
    const first = page % COMPONENTS;
    const pair = [first, (first + 1 + (Math.floor(page / COMPONENTS) % (COMPONENTS - 1))) % COMPONENTS];
    return [
      ...pair.map((index) => `import { Note${index} } from "${top}_parts/note-${index}.jsx";`),
      `import Part from "${top}_parts/part.mdx";`,
      ...pair.map((index) => `<Note${index} title="Page ${page}" items={["one", "two"]} />`),
      "<Part />",
    ].join("\n\n");
  });
  return {
    ...Object.fromEntries(components),
    "_parts/part.mdx": "## Shared\n\nWords that **every** page has.\n",
    ...pages,
  };
}

/** Each page exports a value of its own, and computes with it. */
export const withExpressions = (count: number): Files =>
  mdxPages(count, (page) => `export const limit = ${page};\n\nThe limit is {limit * 2}.`);

const DAY = 86_400_000;

/** The same pages as a blog, with a post every third day. Each has an author, two tags, and its first paragraph for an excerpt. */
export function asPosts({ "index.md": home = "", ...pages }: Files): Files {
  const posts = Object.entries(pages).map(([path, text], index) => {
    const date = new Date(Date.UTC(2025, 0, 1) - index * 3 * DAY).toISOString().slice(0, 10);
    const keys = `date: ${date}\nauthors: author-${index % 5}\ntags: [tag-${index % 7}, tag-${7 + (index % 33)}]`;
    return [path, String(text).replace("---", `---\n${keys}`).replace("\n## ", "\n<!-- more -->\n\n## ")];
  });
  return { "index.md": home, ...under("blog", { "index.md": "---\nblog: true\n---\n", ...Object.fromEntries(posts) }) };
}

const LANGUAGES = ["en", "fr", "de", "es"];
const VERSIONS = ["3.0", "2.0", "1.0"];

/** Docusaurus refuses to translate a sidebar whose groups share a label, unless each has a key. */
const categoryKeys = (pages: Files): Files =>
  Object.fromEntries(
    Object.keys(pages)
      .map((path) => posix.dirname(path))
      .filter((key) => key !== ".")
      .map((key) => [`${key}/_category_.json`, JSON.stringify({ key })]),
  );

/** Every page is translated in every version. As in real sites, a third of the files are the same in all versions. */
export function editionsOf(count: number): { ours: Files; docusaurus: Files; locales: string[] } {
  const [ours, docusaurus]: [Files, Files] = [{}, {}];
  for (const [at, language] of LANGUAGES.entries()) {
    const latest = Object.entries(makePages(shape(count), 1 + at));
    for (const [age, version] of VERSIONS.entries()) {
      const own = makePages(shape(count), 1 + at + age * LANGUAGES.length);
      const pages = Object.fromEntries(
        latest.map(([path, text], index) => [path, index % 3 === 0 ? text : own[path]!]),
      );
      Object.assign(ours, under(`content/${age === 0 ? "docs" : version}/${language}`, pages));
      const folder =
        at === 0
          ? age === 0
            ? "docs"
            : `versioned_docs/version-${version}`
          : `i18n/${language}/docusaurus-plugin-content-docs/${age === 0 ? "current" : `version-${version}`}`;
      Object.assign(docusaurus, under(folder, { ...pages, ...(at === 0 && categoryKeys(pages)) }));
    }
  }
  const versions = VERSIONS.map((name, age) => (age === 0 ? name : { name, roots: [`content/${name}`] }));
  ours["content/editions.ts"] = `export default ${JSON.stringify({ languages: LANGUAGES, versions })};`;
  docusaurus["versions.json"] = JSON.stringify(VERSIONS.slice(1));
  for (const version of VERSIONS.slice(1))
    docusaurus[`versioned_sidebars/version-${version}-sidebars.json`] = JSON.stringify({
      docs: [{ type: "autogenerated", dirName: "." }],
    });
  return { ours, docusaurus, locales: LANGUAGES };
}
