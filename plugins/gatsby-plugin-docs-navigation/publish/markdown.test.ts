import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { front, site } from "../testing";
import { publishTexts } from "./files";
import { llmsText } from "./indexes";
import { markdownFiles, markdownOf } from "./markdown";

const BASE = "https://example.com/kb";

test("a page's Markdown has its links, includes and partials resolved, and no frontmatter, comment or import", async () => {
  const { model, page, problems } = await site({
    "1__a.mdx": front(
      "title: A <b>\nsecret: 1",
      'import Part from "./sub/_part.mdx";\n\n[b](./sub/b.md#h "T") [r][r] ![](<./p q.svg>) <a href="sub/b">c</a> `[b](./sub/b.md#h)` {/* hidden */}\n\n<!-- hidden -->\n\n<Part />\n\n<!--@include: ./sub/_in.md-->\n\n<<< ./f.html\n\n[r]: ./größe.md',
    ),
    "sub/_part.mdx": "From a [partial](./b.md).",
    "sub/_in.md": "From an [include](./b.md).",
    "sub/b.md": "# B\n\n## H",
    "größe.md": "",
    "p q.svg": "<svg/>",
    "f.html": "<!-- kept -->",
  });
  expect(problems).toEqual([]);
  expect(
    markdownOf(page("/a/"), model, "https://example.com", BASE)
      .replace(/-\w{10}\.svg/, ".svg")
      .split(/ *\n+/),
  ).toEqual([
    "# A \\<b\\>",
    `[b](${BASE}/sub/b/#h "T") [r][r] ![](https://example.com/docs-assets/p-q.svg) <a href="${BASE}/sub/b/">c</a> \`[b](./sub/b.md#h)\``,
    `From a [partial](${BASE}/sub/b/).`,
    `From an [include](${BASE}/sub/b/).`,
    "```html",
    "<!-- kept -->",
    "```",
    `[r]: ${BASE}/gr%C3%B6%C3%9Fe/`,
    "",
  ]);
  expect(markdownOf(page("/sub/b/"), model, "", "")).toBe("# B\n\n## H\n");
});

test("drafts are not written, static/ wins, and a page that is gone takes its file with it", async () => {
  const files = {
    "index.md": "",
    "g/x.md": "",
    "d.md": front("draft: true"),
    "u.md": front("unlisted: true"),
    "s.md": "",
    "/static/s.md": "Own",
    "/public/s.md": "Own",
  };
  const { model, setup } = await site(files);
  const output = `${setup.site}/public`;
  const written = () => ["index", "g/x", "g", "d", "u", "s"].filter((name) => existsSync(`${output}/${name}.md`));
  publishTexts(setup.site, "markdown", markdownFiles([model], "", ""));
  expect([written(), readFileSync(`${output}/s.md`, "utf8")]).toEqual([["index", "g/x", "u", "s"], "Own"]);
  expect(llmsText(model, { title: "T", base: "" }, true).match(/\(.*\)/g)).toEqual([
    "(/index.md)",
    "(/g/x.md)",
    "(/s.md)",
  ]);
  publishTexts(setup.site, "markdown", new Map());
  expect(written()).toEqual(["s"]);
});
