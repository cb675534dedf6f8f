import { expect, test } from "vitest";
import { front, site } from "../testing";

const landing = (yaml, name = "index.md") => site({ [name]: front(yaml, "## First"), "b.md": "", "p.svg": "<svg/>" });

test.each(["index.md", "index.mdx"])("VitePress's home page in %s is a landing page", async (name) => {
  const { page, html, navigation, problems } = await landing(
    "layout: home\nhero:\n  name: Kiln\n  text: A & <b>B</b>\n  image: ./p.svg\n  actions: [{ text: <Go>, link: ./b }, { text: Alt, link: /b, theme: alt }]\nfeatures: [{ icon: 🔥, title: Fast, details: Very, link: b }]",
    name,
  );
  const { settings, headings } = page("/").source.document;
  expect([page("/").title, settings.display, settings.outline, problems]).toEqual([
    "Kiln",
    { isLanding: true, heading: "Kiln", hide: ["sidebar"] },
    false,
    [],
  ]);
  expect([navigation("/").next, navigation("/").overridden, headings[0].id]).toEqual([undefined, ["next"], "first"]);
  expect(html("/")).toMatch(
    /hero-text">A & <b>B<\/b>.*"link-button" href="\/b\/">&lt;Go>.*secondary.*docs-assets\/p-.*🔥.*<a href="\/b\/">Fast/,
  );
});

test("Starlight's splash page is one too, and its broken link passes when strict", async () => {
  const { page, model, html, warnings, failsWhenStrict } = await landing(
    "title: Home\ntemplate: splash\nhero:\n  title: Big\n  tagline: Small\n  image: { light: ./p.svg, dark: ./p.svg }\n  actions: [{ text: Go, link: /gone/ }]",
  );
  expect([page("/").title, page("/").description, page("/").source.document.settings.display.heading]).toEqual([
    "Home",
    "Small",
    "Big",
  ]);
  // A tab leads to a page that shows its tree.
  expect(model.trees.all[0].url).toBe("/b/");
  expect(html("/")).toMatch(/only-light.*only-dark/);
  expect([warnings, failsWhenStrict]).toEqual([[expect.stringMatching(/^index.md:4 .*\/gone\//)], false]);
});

test.each([
  "hero: ./p.svg",
  "hero: { title: A, image: ./p.svg }",
  "features: [{ title: A }]",
  "layout: home",
  "layout: home\nfeatures: [a, b]",
])("%j is a site's own, and makes none", async (yaml) => {
  const { page, html } = await landing(`title: T\n${yaml}`);
  expect([html("/"), page("/").source.document.settings.display]).toEqual(['<h2 id="first">First</h2>', {}]);
});

test("a banner stands below the hero, and does not part it from the title", async () => {
  const { html } = await site({ "index.md": front("hero: { tagline: Short }\nbanner: { content: News }", "Body") });
  expect(html("/")).toMatch(/Short.*News.*Body/s);
});
