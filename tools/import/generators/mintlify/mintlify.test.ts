import { expect, test } from "vitest";
import { front, imported, md, PIXEL } from "../../testing";
import { fieldId, headingId } from "./slugs";

const titled = (title, rest = "", body = "Text") => front(`title: ${title}\n${rest}`, body);
const pagesOf = (...names) =>
  Object.fromEntries(names.map((name) => [`${name}.mdx`, titled(name.replaceAll("/", " "))]));
const site = (config, files, request) => imported({ "docs.json": { name: "Kiln", ...config }, ...files }, request);
const page = (lines, files, request) =>
  site({ navigation: { pages: ["a"] } }, { "a.mdx": titled("A", "", md(...lines)), ...files }, request);

test("docs.json: tabs, groups, menus, identity, redirects, and what was hidden", async () => {
  const guides = [
    { group: "Start", pages: ["index", { group: "Deep", root: "deep/index", tag: "New", pages: ["deep/b", "away"] }] },
    { group: "Off", hidden: true, pages: ["off"] },
  ];
  const tabs = [
    { tab: "Guides", groups: guides },
    {
      tab: "Tools",
      menu: [
        { item: "CLI", pages: ["cli", "gone"] },
        { item: "SDK", $ref: "./sdk.json" },
      ],
    },
    { tab: "Blog", href: "https://example.com/blog" },
  ];
  const redirects = [
    { source: "/old", destination: "/cli" },
    { source: "/was/:slug*", destination: "/deep/:slug*" },
    { source: "/any/:slug*", destination: "/sdk" },
  ];
  const result = await site(
    {
      navigation: { tabs },
      redirects,
      logo: { light: "/l.svg", dark: "/d.svg" },
      banner: { content: "See [the CLI](/cli)" },
      navbar: { primary: { type: "github", href: "https://github.com/a/b" } },
      fonts: { family: "Inter" },
    },
    {
      ...pagesOf("index", "deep/index", "off", "sdk"),
      "sdk.json": { pages: ["sdk"] },
      "deep/b.mdx": titled("Bee", "sidebarTitle: B\ndescription: Under <the> title"),
      "cli.mdx": titled("CLI tool"),
      "away.mdx": titled("Away", "url: https://example.com/away"),
      "l.svg": PIXEL,
      "d.svg": PIXEL,
    },
  );
  expect(result.trees).toMatchObject({
    guides: ["Start", "  index", "  Deep", "    B", "    Away"],
    tools: ["CLI", "  CLI tool", "SDK", "  sdk"],
  });
  expect(result.menu("main")).toEqual(["Blog https://example.com/blog"]);
  expect(result.redirects).toEqual({ "/old": "/cli/", "/was": "/deep/", "/was/b": "/deep/b/", "/any": "/sdk/" });
  expect(result.text("/deep/b/")).toBe("Under <the> title Text");
  expect(result.file("off.mdx")).toContain("unlisted: true");
  expect(result.config.siteMetadata).toMatchObject({
    title: "Kiln",
    logoDark: "/site-logo-dark.svg",
    announcement: "See [the CLI](/cli/)",
    links: [{ title: "GitHub", url: "https://github.com/a/b" }],
  });
  expect(
    [...result.left("entry"), ...result.left("url"), ...result.left("unread")].map((line) => line.replace(/^\S+ /, "")),
  ).toEqual(['"gone" is no page.', "Any URL like /any/:slug* led to /sdk.", "fonts"]);
  expect(result.problems).toEqual([]);
});

test("mint.json: a tab has the groups in its folder, and each version its own", async () => {
  const result = await imported({
    "docs/mint.json": {
      versions: ["v2", "v1"],
      primaryTab: { name: "Learn" },
      tabs: [{ name: "Samples", url: "samples", version: "v2" }],
      anchors: [{ name: "Chat", url: "https://example.com/chat" }],
      navigation: [
        { group: "Now", version: "v2", pages: ["a"] },
        { group: "Then", version: "v1", pages: ["v1/a"] },
        { group: "All", version: "v2", pages: ["samples/b"] },
      ],
    },
    ...pagesOf("docs/a", "docs/v1/a", "docs/samples/b"),
  });
  expect(result.trees).toMatchObject({ learn: ["Now", "  docs a"], samples: ["All", "  docs samples b"] });
  expect([result.page("/v1/a/").title, result.menu("main")]).toEqual(["docs v1 a", ["Chat https://example.com/chat"]]);
  expect(result.read("content/editions.ts")).toContain('roots: ["content/versions/v1"]');
  expect(result.problems).toEqual([]);
});

test("languages with folders are editions, and versions without them are groups", async () => {
  const of = (language, folder, group) => ({
    language,
    versions: [
      { version: "Old", pages: [`${folder}/api/1/b`] },
      { version: "New", default: true, groups: [{ group, pages: [`${folder}/a`, `${folder}/api/2/b`] }] },
    ],
  });
  const names = ["en", "cn"].flatMap((folder) => ["a", "api/1/b", "api/2/b"].map((name) => `${folder}/${name}`));
  const result = await site(
    { navigation: { languages: [of("en", "en", "Start"), of("cn", "cn", "开始")] } },
    pagesOf(...names),
  );
  expect(result.outline).toEqual(["Start", "  en a", "  en api 2 b", "Old", "  en api 1 b"]);
  expect([result.page("/cn/a/").title, result.redirects["/en/api/1/b"]]).toEqual(["cn a", "/api/1/b/"]);
  expect(result.read("content/editions.ts")).toMatch(/tag: "zh-CN"[^]*Start: "开始"/);
});

test("components become our syntax, however they are indented", async () => {
  const result = await page(
    [
      "<Note>One **line**</Note>",
      "",
      "| <Tip>In a cell</Tip> |",
      "| - |",
      "",
      '<Steps titleSize="h3">',
      '    <Step title="What\'s first?">',
      "        Words",
      "",
      "<CodeGroup>",
      "'''py Slow way lines highlight={2}",
      "if a:",
      "    b()",
      "'''",
      "</CodeGroup>",
      "    </Step>",
      "</Steps>",
      "",
      '<ParamField query="pageSize" type="int" default={20} required>',
      '  <Expandable title="more">',
      '    <ResponseField name="id" type="Map<K>">Its id</ResponseField>',
      "  </Expandable>",
      "</ParamField>",
      "",
      '<CardGroup cols={2}><Card title={<b>Go</b>} icon="x" href="/a#param-page-size">There</Card></CardGroup>',
      "",
      '<Frame caption="Seen"><img className="hidden dark:block" src="/images/a.svg" /></Frame>',
      "",
      '<Tree><Tree.Folder name="app"><Tree.File name="_a.ts" /></Tree.Folder></Tree>',
      "",
      '<Visibility for="agents">Unseen</Visibility>',
    ],
    { "images/a.svg": PIXEL },
  );
  const body = result.body("a.mdx");
  expect(body).toContain(":::note{no-title}\nOne **line**\n:::");
  expect(body).toContain("1. ### What's first? {#what’s-first}\n\n   Words");
  expect(body).toContain("   ```py {2} showLineNumbers [Slow way]\n   if a:\n       b()\n   ```");
  expect(body).toContain('<Card title="Go" href="/a#param-page-size">');
  expect(body).toContain("a.svg#only-dark");
  expect(result.text("/a/")).toMatch(
    /One line In a cell .* pageSize int default: 20 more id Map<K.* Its id There Seen app\/ _a.ts$/,
  );
  expect(result.ids("/a/")).toEqual(expect.arrayContaining(["what’s-first", "param-page-size", "param-id"]));
  expect(result.problems).toEqual([]);
});

const SNIPPETS = {
  "snippets/word.mdx": "The word is {word}.",
  "snippets/install.mdx": md("'''sh", "npm i {name}", "'''"),
  "snippets/old-way.mdx": "<Warning>Older</Warning>",
  "snippets/parts.mdx": md(
    'export const Ok = ({ why = "fine" }) => <Note>It is {why}</Note>;',
    "",
    "export const Odd = ({ a }) => <Note>{a + 1}</Note>;",
  ),
  "snippets/counter.jsx": "export const Counter = () => <b>{useState(0)[0]}</b>;",
};
const USES = [
  'import Word from "/snippets/word.mdx";',
  'import Install from "/snippets/install.mdx";',
  'import { Ok, Odd } from "/snippets/parts.mdx";',
  'import { Counter } from "/snippets/counter.jsx";',
  "",
  ...[
    '<Word word="kiln" />',
    '<Install name="kiln" />',
    '<Snippet file="old-way.mdx" />',
    "<Ok />",
    "<Odd a={1} />",
    "<Counter />",
  ].flatMap((line) => [line, ""]),
];

test("snippets stay partials, and components that need Mintlify's are written out or left", async () => {
  const result = await page(USES, SNIPPETS);
  expect(result.body("a.mdx")).toMatch(
    /import Word from "\.\/_imported[^]*<Word word="kiln" \/>\n\n```sh\nnpm i kiln\n/,
  );
  expect([result.text("/a/"), result.file("_imported/snippets/old-way.mdx")]).toEqual([
    "npm i kiln It is fine",
    ":::warning{no-title}\nOlder\n:::",
  ]);
  expect(result.file("_imported/snippets/word.mdx")).toBe("The word is {props.word}.");
  expect(result.file("_imported/snippets/counter.jsx")).toMatch(/^import { useState } from "react"/);
  expect([result.left("component").map((line) => line.replace(/^\S+ /, "")), result.urls, result.problems]).toEqual([
    ["<Odd a={1} />"],
    ["/", "/a/"],
    [],
  ]);
});

test("without scripts, a snippet's props are still filled in", async () => {
  const result = await page(USES, SNIPPETS, { keepsScripts: false });
  expect(result.text("/a/")).toMatch(/^The word is kiln ?\. npm i kiln .*It is fine$/);
  expect([result.has("content/docs/_imported/snippets/counter.jsx"), result.problems]).toEqual([false, []]);
});

test("a variable stays one", async () => {
  const body = 'At {{api-url}}\n\n<Card title="{{v}}" />\n\n`{{other}}`';
  const result = await site(
    { navigation: { pages: ["a"] }, variables: { v: "2", "api-url": "example.com" } },
    { "a.mdx": titled("A {{v}}", "", body) },
  );
  expect(result.body("a.mdx")).toBe('At {{ api_url }}\n\n<Card title="2" />\n\n`{{other}}`');
  expect([result.page("/a/").title, result.text("/a/")]).toEqual(["A 2", "At example.com {{other}}"]);
});

const operation = (summary, rest) => ({
  summary,
  tags: ["Pet Shop"],
  responses: { 200: { description: "Fine" } },
  ...rest,
});
const SPEC = {
  openapi: "3.0.0",
  info: { title: "Pets" },
  paths: {
    "/pets": { get: operation("List all pets", { operationId: "listPets" }), post: operation("Add a pet") },
    "/pets/{id}": { delete: operation(undefined, { requestBody: { $ref: "./body.json" } }) },
  },
};
const SPECS = { "api/openapi.json": SPEC, "api/body.json": { description: "From another file", content: {} } };

test("a spec becomes a reference, and the URLs of its pages redirect", async () => {
  const tabs = [
    { tab: "Guide", pages: ["a"] },
    { tab: "API", openapi: { source: "/api/openapi.json", directory: "rest" } },
    { tab: "Far", openapi: "https://example.com/far.json" },
  ];
  const result = await site(
    { navigation: { tabs } },
    { ...SPECS, "a.mdx": titled("A", "", "[x](/rest/pet-shop/add-a-pet)") },
  );
  expect(result.trees.api).toEqual(["Pets", "  Pet Shop", "    List all pets", "    Add a pet", "    /pets/{id}"]);
  expect(result.redirects).toEqual({
    "/rest/pet-shop/list-all-pets": "/rest/list-pets/",
    "/rest/pet-shop/add-a-pet": "/rest/post-pets/",
    "/rest/pet-shop/delete-pets": "/rest/delete-pets-id/",
  });
  expect([result.links("/a/"), result.text("/rest/delete-pets-id/").includes("From another file")]).toEqual([
    ["/rest/post-pets/"],
    true,
  ]);
  expect([result.left("code").join(), result.problems]).toEqual([
    expect.stringContaining("Save https://example.com/far.json"),
    [],
  ]);
});

test("chosen operations keep their rows and their text, and the others get no page", async () => {
  const result = await site(
    {
      navigation: {
        groups: [{ group: "Calls", openapi: "api/openapi.json", pages: ["calls/list", "POST /pets", "calls/staff"] }],
      },
    },
    {
      ...SPECS,
      "calls/list.mdx": front("openapi: GET /pets", "<Note>Mind the pages</Note>"),
      "calls/staff.mdx": front("openapi: openapi delete /pets/{id}\ngroups: [staff]"),
    },
  );
  expect(result.outline).toEqual(["Calls", "  List all pets", "  Add a pet", "Pets"]);
  expect(result.redirects).toEqual({
    "/calls/list": "/api-reference/list-pets/",
    "/api-reference/pet-shop/add-a-pet": "/api-reference/post-pets/",
  });
  expect(result.text("/api-reference/list-pets/")).toMatch(/Mind the pages[^]*Fine/);
  expect([result.urls.filter((url) => url.includes("delete")), result.problems]).toEqual([[], []]);
});

test("where anything is public, all else needed a login", async () => {
  const returning = (name) => ({
    responses: { 200: { content: { "application/json": { schema: { $ref: `#/components/schemas/${name}` } } } } },
  });
  const spec = {
    ...SPEC,
    paths: {
      "/pets": {
        get: operation("List all pets", { "x-mint": { metadata: { public: true } }, ...returning("Pet") }),
        post: operation("Secret call", returning("SecretShape")),
      },
    },
    components: { schemas: { Pet: { type: "object" }, SecretShape: { type: "object" } } },
  };
  const groups = [
    { group: "Open", public: true, pages: ["a", { group: "In", pages: ["b"] }, "secret-1", "secret-2"] },
    { group: "Secret group", pages: ["secret-3"] },
    { group: "Mixed", pages: ["c", "secret-4", "secret-6"] },
    { group: "Calls", openapi: "openapi.json" },
    { group: "Secret calls", openapi: "other.json" },
  ];
  const result = await site(
    {
      navigation: {
        tabs: [
          { tab: "Docs", groups },
          { tab: "Secret tab", pages: ["secret-7"] },
        ],
      },
    },
    {
      "index.mdx": titled("Secret home"),
      "secret-6.mdx": titled("Secret link", "url: https://example.com/secret"),
      ...pagesOf("a", "b", "secret-7", "secret-3", "secret-4", "secret-5"),
      "c.mdx": titled("c", "public: true"),
      "secret-1.mdx": titled("secret", "groups: [staff]"),
      "secret-2.mdx": titled("secret", "public: false"),
      "openapi.json": spec,
      "other.json": { ...SPEC, info: { title: "Secret" } },
    },
  );
  const published = [result.urls, result.trees, result.menu("main"), result.urls.filter(result.page).map(result.text)];
  expect(JSON.stringify(published)).not.toMatch(/secret/i);
  expect(result.urls).toEqual(
    expect.arrayContaining(["/a/", "/b/", "/c/", "/api-reference/get-pets/", "/api-reference/schemas/pet/"]),
  );
  expect(result.left("unused").filter((line) => line.includes("needed a login"))).toHaveLength(7);
});

test("a spec on the web is not taken for another of its name", async () => {
  const navigation = { groups: [{ group: "Calls", openapi: "https://example.com/v2/openapi.json", pages: ["a"] }] };
  const files = { ...pagesOf("a"), "openapi.json": { ...SPEC, info: { title: "Other" } } };
  const first = await site({ navigation }, files);
  expect([first.urls, first.left("code").join()]).toEqual([
    ["/", "/a/"],
    expect.stringContaining("as example.com-v2-openapi.json beside"),
  ]);
  const second = await site({ navigation }, { ...files, "example.com-v2-openapi.json": SPEC });
  expect(second.outline).toContain("  Pets");
});

test("a card keeps its icon, and the report counts the others", async () => {
  const body = '<Card title="Go" icon="rocket">Far</Card>\n\n<Accordion title="More" icon="star">Words</Accordion>';
  const result = await site({ navigation: { pages: ["a"] } }, { "a.mdx": titled("A", "icon: book", body) });
  expect(result.body("a.mdx")).toMatch(/<img src="[^"]*rocket.svg"[^>]* height="18" align="absmiddle" \/> Far/);
  expect(result.left("unread").join()).toMatch(/"icon" of rows.*\(1\).*"icon" of accordions.*\(1\)/);
});

test("ids are those that Mintlify gives", () => {
  const headings = [
    "Config.json options",
    "Limits (per minute)",
    "Read/write",
    "Fees & billing",
    "Why? 🎉 Now",
    "Été_2",
  ];
  expect(headings.map(headingId)).toEqual([
    "config-json-options",
    "limits-per-minute",
    "read/write",
    "fees-&-billing",
    "why--now",
    "été_2",
  ]);
  expect(["apiKey", "user_id", "myURLString"].map(fieldId)).toEqual([
    "param-api-key",
    "param-user-id",
    "param-my-url-string",
  ]);
});
