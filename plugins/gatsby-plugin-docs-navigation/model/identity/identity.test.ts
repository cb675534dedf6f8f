import { expect, test } from "vitest";
import { formatProblem, Problems, stopsBuild } from "../../base/problems";
import { keyLocator } from "../../content/module";
import { readIdentity } from "../../formats/identity";
import { front, site } from "../../testing";
import { buildIdentity } from "./build";
import { iconOf } from "./icons";

const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 120 30"/>';

/** Each key is on a line of its own, from line 2. */
async function identityOf(siteMetadata, files = {}, assetPrefix = "") {
  const lines = Object.entries(siteMetadata).map(([key, value]) => `${key}: ${JSON.stringify(value)},`);
  const config = ["export default { siteMetadata: {", ...lines, "} };"].join("\n");
  const { editions, setup } = await site({ "guide.md": "## Step", ...files, "/gatsby-config.ts": config });
  const problems = new Problems();
  const placeOf = keyLocator(`${setup.site}/gatsby-config.ts`, setup.site);
  const identity = buildIdentity(
    readIdentity({ value: { siteMetadata }, placeOf }, problems),
    editions,
    assetPrefix,
    problems,
  );
  expect(problems.all.filter((problem) => stopsBuild(problem, true))).toEqual([]);
  return { ...identity, problems: problems.sorted().map(formatProblem) };
}

test("a site that sets nothing gets nothing", async () => {
  const { layout, document, problems } = await identityOf({ title: "T", logo: null, copyright: "" });
  expect(JSON.stringify([layout, document])).toBe('[{"logos":[],"links":[],"head":[]},{"attributes":{},"head":[]}]');
  expect(problems).toEqual([]);
});

test("logos have their size, theme and prefix, and the icon is the logo unless there is one", async () => {
  const files = { "/static/a b.svg": LOGO, "/static/dark.svg": LOGO, "/static/i.ico": "" };
  const both = await identityOf({ logo: "/a%20b.svg", logoDark: "dark.svg", logoReplacesTitle: true }, files, "/kb");
  expect(both.layout).toMatchObject({
    logos: [
      { src: "/kb/a%20b.svg", width: 120, height: 30, theme: "light" },
      { src: "/kb/dark.svg", theme: "dark" },
    ],
    favicon: "/kb/a%20b.svg",
    logoReplacesTitle: true,
  });
  const far = await identityOf({ logo: "https://example.com/l.png", favicon: "/i.ico" }, files, "/kb");
  expect(far.layout).toMatchObject({ logos: [{ src: "https://example.com/l.png" }], favicon: "/kb/i.ico" });
  expect([...both.problems, ...far.problems]).toEqual([]);
});

test("a value of another shape is left alone, with a warning at its line", async () => {
  const { layout, document, problems } = await identityOf(
    {
      image: { src: "/a.png" },
      defaultTheme: "sepia",
      announcement: { text: "Hello" },
      copyright: 2026,
      head: "<script></script>",
      links: [{ name: "Home" }, { title: "Run", url: "javascript:alert(1)" }, { title: "Blog", url: "/blog/" }],
      logoReplacesTitle: true,
      favicon: "/Icon.svg",
    },
    { "/static/icon.svg": LOGO },
  );
  expect(JSON.parse(JSON.stringify([layout, document]))).toEqual([
    { logos: [], favicon: "/Icon.svg", links: [{ title: "Blog", url: "/blog/" }], head: [] },
    { attributes: {}, head: [] },
  ]);
  expect(problems.map((problem) => /:(\d+) /.exec(problem)[1]).join()).toBe("2,3,4,5,6,7,7,8,9");
  expect(problems[1]).toBe(
    'gatsby-config.ts:3  The layout does not use "defaultTheme" of siteMetadata. Make it "light" or "dark", or rename it if it is for your own code.',
  );
  expect(problems.at(-1)).toContain('Write "/icon.svg".');
});

test.each([
  [
    "**New:** read [the *guide*](guide.md#step)",
    [["strong", null, "New:"], " read ", ["a", { href: "/guide/#step" }, "the ", ["em", null, "guide"]]],
  ],
  ["2026. All `rights`\n\n# reserved", ["2026. All ", ["code", null, "rights"], " # reserved"]],
  ["- &copy; A & B < C {d}", ["- © A & B < C {d}"]],
  ["[a]: /guide/", ["[a]: /guide/"]],
])("%j is one line of Markdown", async (copyright, nodes) => {
  const { layout, problems } = await identityOf({ copyright });
  expect([layout.copyright, problems]).toEqual([nodes, []]);
});

test("HTML and scripts in those texts stay text, and their links are checked", async () => {
  const { layout, problems } = await identityOf({
    announcement: "<img src=x onerror=alert(1)> [run](javascript:alert(1))",
    copyright: "[Terms](/gide/) and [more](/guide/#none)",
  });
  expect(layout.announcement).toEqual(["<img src=x onerror=alert(1)>", " ", "run"]);
  expect(problems).toEqual([
    expect.stringMatching(/^gatsby-config.ts:2 .*"<img .* shows as text/),
    expect.stringMatching(/^gatsby-config.ts:2 .*is a script/),
    expect.stringMatching(/^gatsby-config.ts:3 .*Did you mean "\/guide\/"/),
    expect.stringMatching(/^gatsby-config.ts:3 .*none/),
  ]);
});

test("a language's words translate them, and their links stay in the edition", async () => {
  const [announcement, copyright] = ["See [this](/guide/)", "[Ours](/guide/)"];
  const editions = { languages: ["en", { tag: "fr", words: { [announcement]: "Voir [ceci](/guide/) [x](/gone/)" } }] };
  const { texts, problems } = await identityOf(
    { announcement, copyright },
    { "/content/editions.ts": `export default ${JSON.stringify(editions)}`, "guide.fr.md": front("path: /mode") },
  );
  const french = [...texts.values()][1];
  expect(french.announcement.slice(0, 2)).toEqual(["Voir ", ["a", { href: "/fr/mode/" }, "ceci"]]);
  expect(french.copyright).toEqual([["a", { href: "/fr/mode/" }, "Ours"]]);
  expect(problems).toEqual([expect.stringMatching(/^content\/editions.ts:1 .*"\/gone\/"/)]);
});

test("an announcement is known by its text", async () => {
  const [a, again, b] = await Promise.all(
    ["A", "A", "B"].map(
      async (announcement) => (await identityOf({ announcement })).document.attributes["data-announcement"],
    ),
  );
  expect(again).toBe(a);
  expect(b).not.toBe(a);
});

test("the head takes both shapes of tag, and scripts", async () => {
  const { document, layout, problems } = await identityOf({
    head: [
      { tag: "script", attrs: { src: "/a.js", defer: "", async: false, "data-siteId": 7, crossorigin: true } },
      ["script", {}, 'say("</SCRIPT>")'],
      ["meta", { name: "twitter:card", content: "app" }],
      ["link", { rel: "stylesheet", href: "/a.css", onload: "x()" }],
      { tag: "div" },
    ],
  });
  expect(document.head).toEqual([
    { tag: "script", props: { src: "/a.js", defer: true, "data-siteId": "7", crossOrigin: "" } },
    { tag: "script", props: {}, html: 'say("<\\/SCRIPT>")' },
    { tag: "meta", props: { name: "twitter:card", content: "app" } },
    { tag: "link", props: { rel: "stylesheet", href: "/a.css" } },
  ]);
  expect(layout.head).toEqual([{ tag: "meta", attributes: { name: "twitter:card", content: "app" } }]);
  expect(problems).toEqual([expect.stringContaining('"onload"'), expect.stringContaining("Item 5")]);
});

test("each well-known host has an icon of its own, and a lookalike has none", () => {
  const icon = (url, title = "Link") => iconOf({ title, url: `https://${url}` });
  const hosts =
    "github.com/a gitlab.com/a discord.gg/a join.slack.com/t/a x.com/a bsky.app/a fosstodon.org/@a www.youtube.com/@a www.linkedin.com/a www.npmjs.com/a";
  const icons = hosts.split(" ").map((url) => icon(url));
  expect(new Set(icons).size).toBe(10);
  for (const path of icons) expect(path).toMatch(/^M0 0m[-\d .,a-z]{20,}$/i);
  expect([icon("twitter.com/a"), icon("social.example/@a", "Mastodon")]).toEqual([icons[4], icons[6]]);
  for (const url of ["docs.github.com", "a.github.io", "notx.com", "github.com.example.com", "example.com/github.com"])
    expect(icon(url), url).toBeUndefined();
});
