import { expect, test } from "vitest";
import { front, site } from "../../testing";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"></svg>';
const FILES = {
  "index.md": "",
  "1-howto/two.md": "# Two\n## Café menu\n### Deep `part`",
  "1-howto/3__setup.md": "",
  "1-howto/moved.md": front("path: /far/away\nredirect_from: /gone"),
  "1-howto/c#.md": "",
  "1-howto/my page.md": "",
  "1-howto/wip.md": front("draft: true"),
  "1-howto/pic.svg": SVG,
  "api/README.md": "",
  "api/unique.md": front("id: docusaurus-id"),
  "api/twin.md": "",
  "cli/twin.md": "",
  "/content/packages/core/docs/intro.md": "",
  "/static/img/logo.svg": SVG,
  "/src/pages/app.tsx": "",
  "/secret.json": "{}",
};
const from = (text, options?, name = "one.md") => site({ ...FILES, [`1-howto/${name}`]: text }, options);

test.each([
  ["./two", "/howto/two/"],
  ["two.md", "/howto/two/"],
  ["./Two.html?a=1", "/howto/two/?a=1"],
  ["../two/", "/howto/two/"],
  ["./2__setup.md", "/howto/setup/"],
  ["./moved.md", "/far/away/"],
  ["/gone", "/far/away/"],
  ["./c%23.md", "/howto/c-sharp/"],
  ["./c#.md", "/howto/c-sharp/"],
  ["./my%20page.md", "/howto/my-page/"],
  ["..\\\\api\\\\unique.md", "/api/unique/"],
  ["./", "/howto/"],
  ["..", "/"],
  ["/api", "/api/"],
  ["../api/README.md", "/api/"],
  ["../api/index.html", "/api/"],
  ["/content/docs/api/unique.md", "/api/unique/"],
  ["/docs/api/unique", "/api/unique/"],
  ["api/twin.md", "/api/twin/"],
  ["unique", "/api/unique/"],
  ["api/docusaurus-id", "/api/unique/"],
  ["../../packages/core/docs/intro.md", "/packages/core/intro/"],
  ["../packages/core/intro", "/packages/core/intro/"],
  ["./two#café-menu", "/howto/two/#café-menu"],
  ["./two#caf%C3%A9-menu", "/howto/two/#café-menu"],
  ["./two#Café-menu-Deep-part", "/howto/two/#deep-part"],
  ["/app", "/app"],
  ["/img/logo.svg", "/img/logo.svg"],
  ["pathname:///elsewhere", "/elsewhere"],
])("%s leads to %s", async (target, url) => {
  const { links, problems } = await from(`[n](<${target}>)`);
  expect([links("/howto/one/"), problems]).toEqual([[url], []]);
});

test.each(["one.md", "one.mdx"])("reference links, HTML and components in %s are resolved", async (name) => {
  const { links } = await from(
    '[a][r] <a href="two.md">b</a>\n\n<Card href="two.md"></Card>\n\n[r]: ./two.md',
    {},
    name,
  );
  expect(links("/howto/one/")).toEqual(Array(3).fill("/howto/two/"));
});

test.each([
  ["[n](./twoo.md)", 'matches no page. Did you mean "./two.md"?'],
  ["[n](./unique)", 'Did you mean "../api/unique"?'],
  ["[n](twin)", "matches several pages"],
  ["[n](./two#cafe-menu)", 'Did you mean "#café-menu"?'],
  ["[n](#nowhere)", "matches no heading"],
  ["[n](./wip.md)", "leads to a draft"],
  ["[n](../../../../../index.md)", "matches no page"],
  ["![n](./pik.svg)", 'matches no file. Did you mean "./pic.svg"?'],
  ["[n](../../../secret.json)", "is not published"],
])("%s is a warning at its line", async (text, message) => {
  const { problems, model } = await from(`Text <br>\n\n${text}`);
  expect(problems).toEqual([expect.stringContaining(message)]);
  expect(problems[0]).toMatch(/^1-howto\/one.md:3 /);
  expect(model.linker.assets.size).toBe(0);
});

test("otherUrls are not checked", async () => {
  const { warnings } = await from("[a](/blog/post) [b](/blogs)", { otherUrls: ["/blog/"] });
  expect(warnings).toEqual([expect.stringContaining('"/blogs"')]);
});

test("an image gets a hashed name, its size and the asset prefix", async () => {
  const { html, model } = await from('![a](PIC.svg) <img src="../pic.svg" width="50"> ![b](img/logo.svg)', {
    run: { assetPrefix: "/kb" },
  });
  const [url, ...others] = model.linker.assets.keys();
  expect([url, others]).toEqual([expect.stringMatching(/^\/docs-assets\/pic-\w{10}\.svg$/), []]);
  expect(
    [...html("/howto/one/").matchAll(/<img.*?>/g)].map(([tag]) =>
      ["src", "width", "height"].map((name) => tag.match(`${name}="?([^" ]+)`)[1]),
    ),
  ).toEqual([
    [`/kb${url}`, "200", "100"],
    [`/kb${url}`, "50", "25"],
    ["/kb/img/logo.svg", "200", "100"],
  ]);
});

test("text that looks like a slot stays text", async () => {
  expect((await from('[a](two) `{"$0":0}`')).html("/howto/one/")).toContain('{"$0":0}');
});
