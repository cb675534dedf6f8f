import { expect, test } from "vitest";
import { markdownOf } from "../../publish/markdown";
import { site } from "../../testing";

const PAGE =
  "# A\n\nOwn[^1] [one][ref] [theirs]\n\n<!--@include: ./in/_part.md-->\n\n[^1]: Own note\n\n[ref]: https://own.example/\n[ours]: https://ours.example/";
const PART =
  "Part[^1] [two][REF] [ref] [ref][] [ours]\n\n[^1]: Part note\n\n[ref]: https://part.example/\n[theirs]: ./b.md";
const linksIn = (html) => [...html.matchAll(/<a href="([^"#]+)">(\w+)/g)].map(([, url, text]) => `${text} ${url}`);

test.each(["a.md", "a.mdx"])("%s and its include each keep their definitions, and use the other's", async (name) => {
  const built = await site({ [name]: PAGE, "in/_part.md": PART, "in/b.md": "" });
  const html = built.html("/a/");
  expect(linksIn(html)).toEqual([
    "one https://own.example/",
    "theirs /in/b/",
    "two https://part.example/",
    "ref https://part.example/",
    "ref https://part.example/",
    "ours https://ours.example/",
  ]);
  expect(html).toMatch(/id="user-content-fn-1"><p>Own note.*id="user-content-fn-1-1"><p>Part note/s);
  expect(built.problems).toEqual([]);

  // The copy for tools is one file, and must mean the same.
  const copy = await site({ "a.md": markdownOf(built.page("/a/"), built.model, "", ""), "in/b.md": "" });
  expect(copy.html("/a/")).toBe(html);
});
