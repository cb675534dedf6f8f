import { expect, test } from "vitest";
import { imported, md } from "../../testing";

test("the summary with parts, drafts and rules, and the old .html URLs", async () => {
  const result = await imported({
    "book.toml": '[book]\ntitle = "Kiln"\n[output.html.redirect]\n"/use/old.html" = "01-fire.html"',
    "src/SUMMARY.md": md(
      "# Summary",
      "",
      "[Start](README.md)",
      "",
      "# Using",
      "",
      "- [Use](use/README.md)",
      "    - [The `fire` command](use/01-fire.md)",
      "    - [Later]()",
      "",
      "---",
      "",
      "[Thanks](thanks.md)",
    ),
    "src/README.md": "# Kiln\n\n[a](use/index.html) [b](../std/index.html)",
    "src/use/README.md": "# Use",
    "src/use/01-fire.md": "# Fire\n\n## Own { #hot .a }",
    "src/thanks.md": "# Thanks\n\n[b](../std/index.html)",
  });
  expect(result.outline).toEqual(["Start", "Using", "  Use", "    The fire command", "Thanks"]);
  expect(result.model.trees.all[0].items.at(-1).separated).toBe(true);
  expect(result.file("later.md")).toContain("draft: true");
  expect(result.redirects).toEqual({
    "/thanks.html": "/thanks/",
    "/use/01-fire.html": "/use/01-fire/",
    "/use/old.html": "/use/01-fire/",
  });
  expect([result.links("/"), result.links("/thanks/")]).toEqual([
    ["/use/", "../std/index.html"],
    ["../../std/index.html"],
  ]);
  expect([result.ids("/use/01-fire/"), result.problems]).toEqual([["hot", "fire"], []]);
});

test.each([
  ["'''rust,ignore\n{{#include ../a.rs:hot}}\n'''", "fire();", "<<< ./_imported/a.rs#hot {rust}"],
  ["'''rust\n{{#rustdoc_include ../a.rs:1}}\n'''", "fn main() {", "<<< ./_imported/a.rs#L1-L1 {rust}"],
  ["'''rust\nfirst();\n{{#include ../a.rs:3:3}}\n'''", "first(); fire();", "first();\n    fire();"],
  ["'''rust,no_run\n# fn main() {\n#[test]\n## not hidden\n# }\n'''", "#[test] # not hidden", "```rust\n#[test]"],
  ["'''python\n# A comment\n'''", "# A comment", "```python"],
  ["{{#include part.md}} `\\{{#include shown.md}}`", "Shared fn main() { {{#include shown.md}}", "Shared"],
  ["{{#include a.md}}", "", "Not imported"],
  ['<div class="warning">\n\nHot\n\n</div>', "Hot", ":::warning"],
  ["'''admonish tip title=\"T\"\nHot\n'''", "Hot", ":::tip[T]"],
])("%j", async (body, text, written) => {
  const result = await imported({
    "book.toml": "",
    "src/SUMMARY.md": "- [A](a.md)",
    "src/a.md": md(body),
    "src/part.md": "Shared {{#include ../a.rs::1}}",
    "a.rs": "fn main() {\n    // ANCHOR: hot\n    fire();\n    // ANCHOR_END: hot\n}\n",
  });
  expect([result.text("/a/"), result.problems]).toEqual([text, []]);
  expect(result.file("a.md")).toContain(written);
});
