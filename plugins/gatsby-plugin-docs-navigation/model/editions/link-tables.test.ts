import { expect, test } from "vitest";
import { urlIn } from "../../base/links-file";
import { front } from "../../testing";
import { linkTableOf, resolvedLinksOf, withoutUnlisted } from "./link-tables";
import { editions, old } from "./testing";

const PATHS = ["", "guides", "guides/setup", "new", "gone", "former", "größe"];

const build = (body) =>
  editions(
    {
      "guides/setup.md": "",
      "new.md": front("redirect_from: /former"),
      "größe.md": "",
      "fr/new.md": front("slug: /nouveau"),
      "1.0:a.md": body,
      "1.0:gone.md": "",
      "1.0:guides/setup.md": "",
      "1.0:fr/guides/setup.md": front("slug: /guides/installer"),
    },
    { versions: ["2.0", old()] },
  );

test("a table leads where Markdown does: to a page at another URL, and to one that the edition lacks", async () => {
  const built = await build(PATHS.map((path) => `[x](/${path})`).join(" "));
  for (const url of ["/1.0/a/", "/fr/1.0/a/"]) {
    const table = linkTableOf(built.editionOf(url), built.editions);
    expect(PATHS.map((path) => table[path])).toEqual(built.links(url));
  }
  expect(linkTableOf(built.editionOf("/fr/1.0/a/"), built.editions)).toMatchObject({
    "guides/setup": "/fr/1.0/guides/installer/",
    new: "/fr/nouveau/",
    gone: "/fr/1.0/gone/",
  });
});

test("the table that readers fetch names no unlisted page, and still leads to one", async () => {
  const built = await editions({
    "open.md": "",
    "launch.md": front("unlisted: true\nredirect_from: /early"),
    "plan.md": front("unlisted: true"),
    "fr/plan.md": front("slug: /projet"),
  });
  const table = withoutUnlisted(linkTableOf(built.editionOf("/fr/open/"), built.editions), built.byPath.values());
  expect(JSON.stringify(table)).not.toMatch(/launch|early|plan|projet/);
  expect(["open", "launch", "none"].map((path) => urlIn(table, path))).toEqual(["/fr/open/", "/fr/launch/", undefined]);
});

test("a page names only its own links that leave the edition, and in the main edition none", async () => {
  const built = await build("[in](/gone) [out](/en/2.0/guides/setup) [again](/en/2.0/guides/setup)");
  const linksOf = (url) => resolvedLinksOf(built.page(url), built.editionOf(url));
  expect(linksOf("/fr/1.0/a/")).toEqual({ prefix: "fr/1.0", anchors: ["/guides/setup/"], props: [] });
  expect(linksOf("/new/")).toBeUndefined();
});
