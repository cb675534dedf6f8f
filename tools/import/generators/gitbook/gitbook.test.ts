import { expect, test } from "vitest";
import { front, imported, md, PIXEL } from "../../testing";

test("the summary, its URLs and redirects, and files that it does not list", async () => {
  const result = await imported({
    ".gitbook.yaml": "root: ./book/\nredirects:\n  was/here: ./use/workers/README.md",
    "book/SUMMARY.md": md(
      "# Contents",
      "",
      "* [Kiln](README.md)",
      "",
      "## Daily use",
      "",
      '* [Workers](use/workers/README.md "Crew")',
      "  * [Odd](<use/odd (1).md>)",
      "  * [Off](use/off.md)",
      "* [Gone](gone.md)",
      "",
      "***",
      "",
      "* [Out](https://example.com)",
    ),
    "book/README.md": "# Kiln\n\n[a](use/workers/) [b](use/linked.md)",
    "book/use/workers/README.md": "# Workers\n\n## 2. What's v1.2?\n\n[up](../odd (1).md)",
    "book/use/workers.md": "# Stale",
    "book/use/odd (1).md": "### Not the title",
    "book/use/off.md": front("hidden: true", "# Off"),
    "book/use/linked.md": "# Linked",
  });
  expect(result.outline).toEqual(["Kiln", "Daily use", "  Crew", "    Odd", "Out"]);
  expect(result.urls).toEqual(["/", "/use/odd-1/", "/use/off/", "/use/workers/"]);
  expect([result.page("/use/workers/").title, result.page("/use/odd-1/").title]).toEqual(["Workers", "Odd"]);
  expect(result.redirects).toMatchObject({
    "/daily-use/workers": "/use/workers/",
    "/daily-use/workers/odd-1": "/use/odd-1/",
    "/was/here": "/use/workers/",
  });
  expect(result.ids("/use/workers/")).toContain("id-2.-whats-v1.2");
  expect(result.left("unused")).toEqual([
    expect.stringContaining("use/linked.md: SUMMARY.md does not list it"),
    expect.stringContaining("book/use/workers.md"),
  ]);
  expect(result.left("entry")).toEqual(['book/SUMMARY.md:10 "Gone" names gone.md, which is no page.']);
  expect(result.problems).toEqual([expect.stringContaining('"use/linked.md" leads to a draft')]);
});

test.each([
  ['{% hint style="success" %}\nHot\n{% endhint %}', '<Callout type="tip" title=""><p>Hot</p></Callout>'],
  [
    '{% tabs %}\n{% tab title="A" %}\n{% code title="a.js" %}\n```js\n{% raw %}\n```\n{% endcode %}\n{% endtab %}\n{% endtabs %}',
    /^<Tabs><TabItem label="A"><pre .*data-title="a.js">.*\{% raw %\}/,
  ],
  ['{% tabs %}\n{% tab title="A" %}\nOne\n{% endtab %}', '<Tabs><TabItem label="A"><p>One</p></TabItem></Tabs>'],
  [
    "{% stepper %}\n{% step %}\n### One\n\nText\n{% endstep %}\n{% endstepper %}",
    /^<Steps><ol><li><h3 id="one">One<\/h3><p>Text/,
  ],
  ['{% content-ref url="b.md" %}\n[b.md](b.md)\n{% endcontent-ref %}', '<Card title="Bee" href="/b/"></Card>'],
  [
    '[b.md](b.md "mention") $$a_b$$',
    /^<p>.*<a href="\/b\/">Bee<\/a> <span className="math"|<a href="\/b\/">Bee<\/a> <span className="math"/,
  ],
  [
    '{% embed url="https://youtu.be/abc" %}\nA film\n{% endembed %}',
    /<iframe src=".*embed\/abc".*<figcaption><p>A film/,
  ],
  ['{% include ".gitbook/includes/part.md" %}', '<Callout type="danger" title=""><p>Shared</p></Callout>'],
  ['<figure><img src=".gitbook/assets/a b.svg" alt=""></figure>', /src="\/docs-assets\/a-b-/],
  ['## Hot <a href="#own" id="own"></a>', '<h2 id="own">Hot</h2>'],
  [
    '<table data-view="cards"><thead><tr><th></th><th></th><th data-hidden data-card-target></th></tr></thead><tbody><tr><td><strong>A</strong></td><td>Text</td><td><a href="b.md">b.md</a></td></tr></tbody></table>',
    '<CardGrid><Card title="A" href="/b/"><p>Text</p></Card></CardGrid>',
  ],
])("%j", async (body, html) => {
  const result = await imported({
    "SUMMARY.md": "* [A](a.md)\n* [B](b.md)",
    "a.md": `# A\n\n${body}\n`,
    "b.md": "# Bee",
    ".gitbook/includes/part.md": front("title: Part", '{% hint style="danger" %}\nShared\n{% endhint %}'),
    ".gitbook/assets/a b.svg": PIXEL,
  });
  expect(result.html("/a/")).toEqual(typeof html === "string" ? html : expect.stringMatching(html));
  expect(result.problems).toEqual([]);
});

test("the operations of a spec become a reference, and one written by hand a list", async () => {
  const get = (summary) => ({ get: { summary, operationId: summary, responses: { 200: { description: "OK" } } } });
  const site = await imported({
    "SUMMARY.md": "* [Home](README.md)",
    ".gitbook/assets/k.json": {
      openapi: "3.0.0",
      info: { title: "Kettle" },
      paths: { "/a": get("boil"), "/b": get("pour"), "/c": get("secret") },
    },
    "README.md": front(
      "description: All *calls*",
      md(
        "# Home",
        '{% openapi src=".gitbook/assets/k.json" path="/a" method="get" %}',
        "[k.json](.gitbook/assets/k.json)",
        "{% endopenapi %}",
        '{% openapi-operation spec="k" path="/b" method="get" %}',
        "[OpenAPI k](https://example.org/k.json)",
        "{% endopenapi-operation %}",
        '{% swagger src="https://example.org/far.json" path="/d" method="get" %}{% endswagger %}',
        '{% swagger method="put" path="/lid" baseUrl="/v1" summary="Close" %}',
        '{% swagger-parameter in="query" name="force" type="int" %}',
        "How hard",
        "{% endswagger-parameter %}",
        '{% swagger-response status="200: OK" description="Shut" %}{% endswagger-response %}',
        "{% endswagger %}",
      ),
    ),
  });
  expect(site.urls).toEqual(expect.arrayContaining(["/kettle/boil/", "/kettle/pour/"]));
  expect(site.urls).not.toContain("/kettle/secret/");
  expect(site.body("README.md")).toMatch(/href="\/kettle\/boil\/"[^]*href="\/kettle\/pour\/"/);
  expect(site.text("/")).toBe("All *calls* GET /a GET /b GET /d Close PUT /v1/lid force int How hard 200: OK Shut");
  expect([site.problems, site.left("shortcode")]).toEqual([[], [expect.stringContaining("far.json")]]);
});

test("the look that plugins gave a book comes", async () => {
  const site = await imported({
    "book.json": {
      plugins: ["insert-logo", "github"],
      links: { sidebar: { Shop: "https://example.org/shop" } },
      pluginsConfig: { "insert-logo": { url: "/a.svg" }, github: { url: "https://github.com/a/b" } },
    },
    "a.svg": "<svg/>",
    "SUMMARY.md": "* [Home](README.md)",
    "README.md": "# Home",
  });
  expect(site.config.siteMetadata).toMatchObject({
    logo: "/site-logo.svg",
    links: [{ title: "Shop" }, { title: "GitHub" }],
  });
  expect([...site.left("unread"), ...site.left("plugin")]).toEqual([]);
});
