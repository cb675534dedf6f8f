import { expect, test } from "vitest";
import { Problems } from "../base/problems";
import { outlineOf } from "../model/pages/outline";
import { llmsText } from "../publish/indexes";
import { markdownOf } from "../publish/markdown";
import { searchHtmlOf } from "../publish/search-records";
import { site } from "../testing";
import { withMade } from "./made";

const withPages = (files, made) =>
  site(files, { arrange: (content) => withMade(content, { file: "data.json", ...made }, new Problems()) });

const GET = {
  key: "api/pets/get",
  frontmatter: { title: "Get a pet", badge: "GET", redirect_from: "/old/" },
  body: [
    ["h2", { id: "reply" }, "Reply"],
    ["p", null, "See the ", ["a", { href: "/guide" }, "guide"], " and ", ["a", { href: "/gone" }, "more"], "."],
  ],
};

test("a made page has a sidebar row, an outline, links, redirects, search and Markdown, as a written one has", async () => {
  const built = await withPages({ "guide.md": "[Reply](/api/pets/get#reply)" }, { pages: [GET] });
  const page = built.page("/api/pets/get/");
  expect(built.outline).toEqual(["Api", "  Pets", "    Get a pet", "Guide"]);
  expect(outlineOf(page.source)).toEqual([{ id: "reply", text: "Reply", depth: 2 }]);
  expect([built.links("/guide/"), built.redirects.get("old").to]).toEqual([["/api/pets/get/#reply"], page]);
  expect(searchHtmlOf(page)).toContain('<h2 id="reply">Reply</h2><div>See the guide');
  expect(markdownOf(page, built.model, "", "")).toBe(
    "# Get a pet\n\n## Reply\n\nSee the [guide](/guide/) and [more](/gone).\n",
  );
  expect(llmsText(built.model, { title: "T", base: "" })).toContain("[Get a pet](/api/pets/get/)");
  expect(built.problems).toEqual([expect.stringMatching(/^data.json:1 .*"\/gone"/)]);
});

test("a made page gives way to a written one, also to a README", async () => {
  const built = await withPages({ "api/pets/get/README.md": "Mine" }, { pages: [GET] });
  expect([built.urls, built.sent("/api/pets/get/"), built.problems]).toEqual([["/api/pets/get/"], "<p>Mine</p>", []]);
});
