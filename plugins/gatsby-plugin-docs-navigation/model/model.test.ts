import fc from "fast-check";
import { expect, test } from "vitest";
import { Problems } from "../base/problems";
import { explainTrees } from "../check/outline";
import { readCategoryFile } from "../formats/categories";
import { decode } from "../formats/decode";
import { readTableOfContents } from "../formats/table-of-contents";
import { readDocument } from "../markdown/document";
import { front, site } from "../testing";

const SEEDED = { seed: 20, numRuns: 40 };

const name = fc.constantFrom(
  "a",
  "b",
  "1-a",
  "2__c",
  "index",
  "README",
  "step-2",
  "step-10",
  "größe",
  "c++",
  "constructor",
  "v1.2",
);
const path = fc.array(name, { minLength: 1, maxLength: 4 }).map((names) => names.join("/"));
const target = fc
  .tuple(fc.constantFrom("", "./", "../", "/"), path, fc.constantFrom("", ".md"))
  .map((parts) => parts.join(""));
const setting = fc.constantFrom(
  "",
  "",
  "",
  "order: 1",
  "order: 2",
  "hidden: true",
  "draft: true",
  "path: /moved",
  "menus: main",
);
const page = fc.tuple(setting, target).map(([yaml, link]) => front(yaml, `[x](${link})`));
const pages = fc.dictionary(
  path.map((each) => `${each}.md`),
  page,
  { maxKeys: 14, size: "max" },
);

const { entries } = fc.letrec((tie) => ({
  entries: fc.array(tie("entry"), { maxLength: 4 }),
  entry: fc.oneof(
    { maxDepth: 2 },
    path,
    fc.constant("..."),
    fc.record({ folder: name }),
    fc.record({ title: name, entry: path, entries: tie("entries") }),
    fc.record({ tree: name, entries: tie("entries") }),
  ),
}));
const lists = fc.dictionary(
  fc.constantFrom("", "a/", "b/").map((each) => `${each}table-of-contents.json`),
  entries,
  { maxKeys: 2 },
);
const folders = fc.tuple(pages, lists).map(([one, other]) => ({ ...one, ...other }));

const forAll = (arbitrary, holds) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (files) => holds(await site(files), files)),
    SEEDED,
  );
const written = ({ model }) => [...model.pages.byKey.values()].filter((each) => each.source);
const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.items ?? [])]);

test("the order in which files arrive changes nothing", () =>
  fc.assert(
    fc.asyncProperty(folders, fc.infiniteStream(fc.nat()), async (files, random) => {
      const shuffle = (list) =>
        list
          .map((item) => [random.next().value, item])
          .sort(([a], [b]) => a - b)
          .map(([, item]) => item);
      const arrange = (content) => ({
        ...content,
        pages: shuffle(content.pages),
        tablesOfContents: shuffle(content.tablesOfContents),
      });
      const summary = (built) => [
        explainTrees(built.model.trees),
        built.model.menus,
        built.problems,
        built.urls.map((url) => [built.navigation(url), built.links(url)]),
      ];
      expect(summary(await site(files, { arrange }))).toEqual(summary(await site(files)));
    }),
    SEEDED,
  ));

test("the automatic tree has every visible page once", () =>
  forAll(pages, (built) => {
    const listed = flatten(built.model.trees.all[0].items).filter((item) => item.url && built.page(item.url).source);
    expect(listed.map((item) => item.url).sort()).toEqual(built.urls.filter((url) => !built.page(url).hidden));
  }));

test("each file has a URL of its own, is a draft, or is named in an error", () =>
  forAll(folders, (built) => {
    const accounted = [...written(built).map((each) => each.source), ...built.model.pages.drafts].map(
      (source) => source.file,
    );
    const lost = built.model.content.pages.filter(({ file }) => !accounted.includes(file));
    expect(
      lost.filter(({ file }) => !built.errors.some((error) => error.startsWith(file.replace("content/docs/", "")))),
    ).toEqual([]);
    expect(new Set(built.urls).size).toBe(built.urls.length);
  }));

test("previous mirrors next, and breadcrumbs end at the page", () =>
  forAll(folders, ({ urls, navigation }) => {
    for (const url of urls) {
      const { previous, next, breadcrumbs } = navigation(url);
      const back = [previous ? navigation(previous.url).next.url : url, next ? navigation(next.url).previous.url : url];
      expect([...back, breadcrumbs.at(-1).url]).toEqual([url, url, url]);
    }
  }));

test("every link has a target or a warning", () =>
  forAll(folders, (built) => {
    for (const { url, source } of written(built)) {
      const isReported = built.warnings.some(
        (warning) => warning.startsWith(source.file.replace("content/docs/", "")) && warning.includes("The link"),
      );
      expect(Boolean(built.page(built.links(url)[0])) || isReported).toBe(true);
    }
  }));

test("the sidebar's links alone reach every page of a tree", () =>
  forAll(folders, ({ model, navigation, page: pageAt }) => {
    for (const tree of model.trees.all) {
      const owned = [...model.trees.positions]
        .filter(([, position]) => position.tree === tree)
        .map(([each]) => each.url);
      const reached = new Set(owned.slice(0, 1));
      for (const url of reached) {
        const { lists: shown } = navigation(url).sidebar;
        const links = Object.values(shown).flatMap(({ rows }) =>
          rows.map((row) => (row.group in shown ? row.url : (row.inside ?? row.url))),
        );
        for (const link of links) if (pageAt(link)) reached.add(link);
      }
      expect(owned.filter((url) => !reached.has(url))).toEqual([]);
    }
  }));

test("any bytes give a result or a problem", () => {
  const pieces = [
    "---\n",
    "+++\n",
    "title: ",
    "menus:",
    "\n",
    "  ",
    '"',
    "[",
    "]",
    "{",
    "}",
    ":",
    ",",
    "<",
    ">",
    "</",
    "div",
    "Tabs",
    "&a",
    "*a",
    ":::",
    "note",
    "```",
    "# ",
    "import ",
    '"entries"',
    "__proto__",
    "\ue000",
    "|",
    "![",
  ];
  const soup = fc
    .array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" })
    .map((parts) => Buffer.from(parts.join("")));
  return fc.assert(
    fc.asyncProperty(fc.oneof(soup, fc.uint8Array().map(Buffer.from)), async (bytes) => {
      for (const file of ["a.md", "a.mdx"]) {
        const source = { path: file, file, partial: false, components: ["Tabs"] };
        const document = await readDocument(bytes, source, { remarkPlugins: [], rehypePlugins: [], highlight: false });
        expect(JSON.parse(document.body)).toBeInstanceOf(Array);
        expect(document.problems.filter(({ fault }) => fault.includes("cannot be rendered"))).toEqual([]);
      }
      for (const [read, file] of [
        [readTableOfContents, "t.json"],
        [readCategoryFile, "c.json"],
        [readCategoryFile, "c.yml"],
      ]) {
        const problems = new Problems();
        const text = decode(bytes, file, problems);
        expect(
          Boolean(text === undefined || text.trim() === "" || read(text, file, problems) || problems.all.length),
        ).toBe(true);
      }
    }),
    { ...SEEDED, numRuns: 1500 },
  );
});
