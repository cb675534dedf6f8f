import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { Problems } from "../base/problems";
import { changed } from "../check/since/testing";
import { DocumentStore } from "../content/document-store";
import { readSite } from "../content/site";
import { repository } from "../content/testing";
import { declare, labels } from "../model/editions/testing";
import { searchHtmlIn } from "../model/pages/uses";
import { markdownOf } from "../publish/markdown";
import { folder, front, site } from "../testing";
import { json, ref, reference } from "./testing";

const get = (operationId, rest) => ({ get: { operationId, ...rest } });
const operations = (built) => built.paths.filter((path) => !/^(tags|schemas)(\/|$)/.test(path)).sort();
const INDEX = { "api/index.md": front("title: API\nopenapi: ./spec.yaml") };

test(
  "every example of @readme/oas-examples gives a page for each operation and schema",
  { timeout: 120_000 },
  async () => {
    const cwd = dirname(createRequire(import.meta.url).resolve("@readme/oas-examples/package.json"));
    // Each is there as JSON and as YAML, so they take turns.
    const names = globSync("[23].*/json/**/*.json", { cwd }).sort();
    const texts = names.map((name, at) => {
      const [other] = at % 2 ? globSync(name.replaceAll("json", "yaml"), { cwd }) : [];
      return readFileSync(`${cwd}/${other ?? name}`, "utf8");
    });
    const built = await site(
      Object.fromEntries(
        texts.flatMap((text, at) => [
          [`a${at}/index.md`, INDEX["api/index.md"]],
          [`a${at}/spec.yaml`, text],
        ]),
      ),
    );
    expect(names.length).toBeGreaterThanOrEqual(70);
    for (const [at, text] of texts.entries()) {
      const { paths = {}, webhooks = {}, definitions, components } = parse(text);
      const items = [...Object.values(paths), ...Object.values(webhooks)].map((item) =>
        item.$ref
          ? item.$ref
              .split("/")
              .slice(1)
              .reduce((inner, key) => inner[key.replaceAll("~1", "/")], parse(text))
          : item,
      );
      const methods = items
        .flatMap(Object.keys)
        .filter((key) => /^(get|put|post|patch|delete|head|options|trace)$/.test(key));
      const { children } = built.page(`/a${at}/`);
      expect(children.flatMap(({ settings }) => settings.badge?.toLowerCase() ?? []).sort(), names[at]).toEqual(
        methods.sort(),
      );
      expect(
        built
          .page(`/a${at}/schemas/`)
          ?.children.map(({ title }) => title)
          .sort() ?? [],
        names[at],
      ).toEqual(Object.keys(definitions ?? components?.schemas ?? {}).sort());
    }
    // These are faults of the examples.
    expect(built.problems.filter((each) => !/"api_key" is not defined|"\/reference\/getversions"/.test(each))).toEqual(
      [],
    );
  },
);

test("each operation has one readable URL, whatever its tags and its neighbours", async () => {
  const built = await reference({
    paths: {
      "/a": get("listPets", { tags: ["pets", "search"] }),
      "/pets/{petId}": { get: {}, delete: {} },
      "/b": get("search", { tags: ["search"] }),
      "/c": { ...get("getUser"), post: { operationId: "GetUser" } },
      "/d": get("Web.VaultsController.create"),
      "/e": get("getHTTPStatusURLs"),
      "/f": get("schemas"),
      "/g": get("获取/用户"),
      "/h": get("???"),
      "/i": get("1-click"),
    },
    webhooks: { "pet.born": { post: {} } },
  });
  expect([operations(built), built.problems]).toEqual([
    [
      "1-click",
      "delete-pets-pet-id",
      "get",
      "get-http-status-urls",
      "get-pets-pet-id",
      "get-user",
      "get-user-post",
      "list-pets",
      "pet-born",
      "schemas-get",
      "search",
      "web-vaults-controller-create",
      "获取-用户",
    ],
    [],
  ]);
});

test("the sidebar has the spec's groups and tags in its order, and then the paths of the rest", async () => {
  const built = await reference(
    {
      tags: [
        { name: "b", "x-displayName": "Bees" },
        { name: "a" },
        { name: "unused" },
        { name: "Intro", "x-traitTag": true },
      ],
      "x-tagGroups": [{ name: "Animals", tags: ["Intro", "a", "b"] }],
      paths: {
        "/v1/shop-items/{id}": { put: {} },
        "/z": get("z", { tags: ["b", "a"], summary: "Last." }),
        "/y": get("listAll", { tags: ["other"] }),
      },
      webhooks: { born: { post: {} } },
      components: { schemas: { b: {}, A: {} } },
    },
    { "api/guide.md": "" },
  );
  expect(built.outline.join("\n")).toBe(`API
  Guide
  Animals
    Intro
    A
      Last
    Bees
      Last
  Other
    List all
  Shop items
    /v1/shop-items/{id}
  Webhooks
    born
  Schemas
    A
    b`);
  expect([built.page("/api/z/").settings.badge, built.navigation("/api/z/").next.url, built.problems]).toEqual([
    "GET",
    "/api/tags/b/",
    [],
  ]);
});

test("guides and descriptions link by id, also as Redoc writes it, and a wrong id gets the right one", async () => {
  const description =
    "[a](#operation/getPet) [b](#tag/Big-Pets) [c](#section/Intro/Limits) [d](#/components/schemas/Pet) [e](../guide.md)";
  const built = await reference(
    {
      info: { description: "# Intro\n\n## Limits" },
      paths: { "/a": get("getPet", { tags: ["Big Pets"] }), "/b": get("b", { description }) },
      components: { schemas: { Pet: {} } },
    },
    {
      "guide.md":
        "[a](api/index.md#getPet) [b](/api/#operation/getPet) [c](/api/#schema/Pet) [d](/api/get-pet/)\n[e](/api/#getPets)",
    },
  );
  expect(built.links("/guide/").slice(0, 4)).toEqual([
    "/api/get-pet/",
    "/api/get-pet/",
    "/api/schemas/pet/",
    "/api/get-pet/",
  ]);
  expect(built.links("/api/b/")).toEqual([
    "/api/get-pet/",
    "/api/tags/big-pets/",
    "/api/#limits",
    "/api/schemas/pet/",
    "/guide/",
  ]);
  expect(built.problems).toEqual([expect.stringMatching(/^guide.md:2 .*Did you mean "#getPet"/)]);
});

test("Redoc's tags in a description give way to what the reference has", async () => {
  const description =
    '<SecurityDefinitions />\n\n<SchemaDefinition schemaRef="#/components/schemas/Pet" showReadOnly={true} />';
  const built = await reference({ info: { description }, components: { schemas: { Pet: {} } } });
  expect(built.sent("/api/")).toBe('<p><a href="/api/schemas/pet/">Pet</a></p>');
});

const PET = {
  servers: [{ url: "https://{zone}.example.com/v1", variables: { zone: { default: "eu", enum: ["eu", "us"] } } }],
  security: [{ key: [] }, { oauth: ["read"] }],
  paths: {
    "/pets/{id}": {
      parameters: [
        { name: "id", in: "path", schema: { type: "integer" } },
        { name: "old", in: "query" },
      ],
      put: {
        operationId: "savePet",
        deprecated: true,
        description: "Use <your-name> or { identifier }",
        parameters: [
          {
            name: "old",
            in: "query",
            deprecated: true,
            description: "Ignored",
            schema: { type: "boolean", default: false },
          },
        ],
        requestBody: { required: true, ...json(ref("Pet")) },
        responses: {
          200: { description: "Saved", headers: { "X-Rate": { schema: { type: "integer" } } }, ...json(ref("Pet")) },
          "4XX": { description: "Refused" },
        },
        callbacks: {
          done: {
            "{$request.body#/url}": { post: { requestBody: json({ properties: { ok: { type: "boolean" } } }) } },
          },
        },
        "x-codeSamples": [
          { lang: "Go", source: "// ```\nsave()" },
          { lang: "Python", source: "sdk.save()" },
        ],
      },
    },
  },
  components: {
    schemas: {
      Pet: { properties: { name: { type: "string", description: "Its name" }, home: ref("Home") } },
      Home: { properties: { street: {} } },
    },
    securitySchemes: { key: { type: "apiKey", in: "header", name: "X-Key" }, oauth: { type: "oauth2" } },
  },
};

test("an operation shows all that the spec says of it, with an author's text after its description", async () => {
  const built = await reference(PET, { "api/savePet.md": "Mine." });
  expect(built.text("save-pet")).toMatch(
    /^PUT https:\/\/\{zone\}.example.com\/v1\/pets\/\{id\} deprecatedUse <your-name> or \{ identifier \}Mine\.Request/,
  );
  expect(built.text("save-pet")).toContain(
    "AuthorizationOne ofkey API key · header · X-Keyoauth OAuth 2.0Scopes: read",
  );
  expect(built.text("save-pet")).toContain("4XXRefused");
  expect(built.rows("save-pet")).toMatchObject({
    "path.id": "id integer required",
    "query.old": "old boolean deprecated / Ignored / Default: false",
    "body.name": "name string / Its name",
    "response-200.home.street": "street any",
    "response-200-header.X-Rate": "X-Rate integer",
    "callback-done-body.ok": "ok boolean",
  });
  expect(["go", "python"].map((language) => built.blocks("save-pet", language))).toEqual([
    ["// ```\nsave()"],
    ["sdk.save()"],
  ]);
  expect([built.endpoint("save-pet").servers, built.problems]).toEqual([["https://eu.example.com/v1"], []]);
});

test("a summary that is prose is shown as such, and the id gives the title", async () => {
  const built = await reference({
    paths: { "/a": get("addPet", { summary: "**New?** See\n\n- this" }), "/b": get("b", { summary: "Get `it`." }) },
  });
  expect(["add-pet", "b"].map((path) => built.page(`/api/${path}/`).title)).toEqual(["Add pet", "Get it"]);
  expect(built.sent("/api/add-pet/")).toContain("<p><strong>New?</strong> See</p><ul>");
});

test("search has an operation's own words, and its Markdown copy has its fields", async () => {
  const built = await reference(PET);
  const page = built.page("/api/save-pet/");
  const words = searchHtmlIn(page.source);
  expect(
    ["savePet", "/pets/{id}", "Its name", "street", "curl", "Refused"].map((word) => words.includes(word)),
  ).toEqual([true, true, true, false, false, false]);
  const markdown = markdownOf(page, built.model, "", "");
  expect(markdown).toContain("- `name` string\n\n  Its name\n- `home` [Home](/api/schemas/home/)");
  expect(markdown).toContain("```sh\ncurl -X PUT 'https://eu.example.com/v1/pets/1'");
});

test("the option turns the form off, and a webhook has none", async () => {
  const built = await reference({ ...PET, webhooks: { born: { post: { requestBody: json(ref("Pet")) } } } });
  expect([built.endpoint("born"), built.blocks("born", "sh"), Object.keys(built.examples("born")[0])]).toEqual([
    undefined,
    [],
    ["name", "home"],
  ]);
  expect((await reference(PET, {}, { tryIt: false })).endpoint("save-pet")).toBeUndefined();
});

test("Swagger's host, body, form and lists are read", async () => {
  const list = {
    name: "ids",
    in: "query",
    required: true,
    type: "array",
    items: { type: "integer" },
    collectionFormat: "pipes",
    "x-example": [1, 2],
  };
  const built = await reference({
    swagger: "2.0",
    host: "example.com",
    basePath: "/v2",
    schemes: ["http", "https"],
    securityDefinitions: { user: { type: "basic" } },
    security: [{ user: [] }],
    paths: {
      "/a": {
        put: {
          operationId: "a",
          parameters: [list, { name: "body", in: "body", schema: { $ref: "#/definitions/A" } }],
        },
        post: { operationId: "b", parameters: [{ name: "photo", in: "formData", type: "file", required: true }] },
      },
    },
    definitions: { A: { properties: { n: { type: "integer" } } } },
  });
  expect(built.blocks("a", "sh")[0]).toContain("'https://example.com/v2/a?ids=1%7C2' \\\n  -u 'USERNAME:PASSWORD'");
  expect([built.rows("a")["body.n"], built.rows("b")["body.photo"], built.problems]).toEqual([
    "n integer",
    "photo file required",
    [],
  ]);
  expect(built.blocks("b", "sh")[0]).toContain("-F 'photo=@file.bin'");
});

test("a spec in many files names its schemas by them, and its links start where they are written", async () => {
  const built = await reference(
    "openapi: 3.0.0\ninfo: { version: 1.10 }\npaths:\n  /a:\n    get: { $ref: 'parts/a%20b.yml' }",
    {
      "api/parts/a b.yml":
        "operationId: a\ndescription: { $ref: ./_text.md }\nresponses:\n  200: { $ref: 'all.json#/ok~1fine' }",
      "api/parts/_text.md": "![A dot](dot.svg)",
      "api/parts/dot.svg": "<svg/>",
      "api/parts/all.json": { "ok/fine": json({ $ref: "../models/pet.yml" }) },
      "api/models/pet.yml": "properties:\n  self: { $ref: '#' }\n  other: { $ref: ../more/pet.yml }",
      "api/more/pet.yml": "properties: { n: {} }",
    },
  );
  expect([built.paths, built.problems]).toEqual([["a", "schemas", "schemas/more-pet", "schemas/pet", "tags/a"], []]);
  expect([built.links("/api/a/")[0], built.text("")]).toEqual([
    expect.stringMatching(/dot-\w+\.svg$/),
    expect.stringContaining("Version: 1.10"),
  ]);
});

test.each([
  ["get: { $ref: '#/paths/~1god/get' }", 'has no "/god" there. Did you mean "/good"?'],
  ["get: { $ref: ./gone.yaml }", "there is no such file"],
  ["get: { $ref: 'https://example.com/a.yaml' }", "a build fetches nothing"],
  ["get: { $ref: '//example.com/a.yaml' }", "a build fetches nothing"],
  ["get: { description: { $ref: ../../../.env } }", "it may hold secrets"],
  ["get: { description: { $ref: ../../../ignored.md } }", "git ignores it"],
  ["get: { description: { $ref: OUTSIDE } }", "it lies outside the repository"],
  ["get: { summary: 'open }", "The YAML cannot be read whole"],
  ["get: { summary: *gone }", "has no anchor"],
  ["get: { summary: a, summary: b }", "stands twice"],
  ["gte: {}", "is no method"],
  ["get:", "is empty"],
  ["get: { parameters: [{ name: a, in: body }] }", "This parameter is left out"],
  ["get: { operationId: good }", "is used twice"],
  ["get: { security: [{ key: [] }] }", "is not defined"],
  ["get: { description: '[a](./gone.md)' }", "matches no page"],
])("%s is a warning with its line, and the other operations show", async (line, words) => {
  const outside = `../../../../${basename(folder({ "/a.md": "hush" }))}/a.md`;
  const spec = `openapi: 3.0.0\npaths:\n  /good:\n    get: { operationId: good }\n  /bad:\n    ${line.replace("OUTSIDE", outside)}`;
  const { path } = repository({
    ...INDEX,
    "api/spec.yaml": spec,
    "/.gitignore": "ignored.md\n.env",
    "/.env": "hush",
    "/ignored.md": "hush",
  });
  const built = await site(path);
  expect(built.warnings[0]).toMatch(/^api\/spec.yaml:6 /);
  expect(built.warnings[0]).toMatch(words);
  expect([built.urls.includes("/api/good/"), built.failsWhenStrict]).toEqual([true, false]);
  expect(built.urls.map(built.sent).join()).not.toMatch(/hush/);
});

test("broken JSON keeps what it can", async () => {
  const built = await reference('{\n"openapi": "3.0.0",\n"paths": {\n"/a": { "get": {} }\n"/b": { "get": {} } } }');
  expect([operations(built), built.problems]).toEqual([
    ["get-a", "get-b"],
    [expect.stringMatching(/^api\/spec.yaml:5 .*comma expected/)],
  ]);
});

test("values of the wrong kind anywhere stop nothing", { timeout: 120_000 }, async () => {
  const places = (value, path = []) =>
    typeof value === "object"
      ? Object.entries(value).flatMap(([key, inner]) => [[...path, key], ...places(inner, [...path, key])])
      : [];
  const { makeReference } = await import("./reference");
  for (const path of places(PET))
    for (const wrong of [null, 5, "text", [null], { a: null }, true]) {
      const spec = structuredClone({ openapi: "3.0.0", ...PET });
      path.slice(0, -1).reduce((inner, key) => inner[key], spec)[path.at(-1)] = wrong;
      const read = (file) => ({ file, text: JSON.stringify(spec) });
      const warn = (fault) => expect(fault, `${path} ${wrong}`).not.toContain("The page of");
      const { pages } = makeReference({ value: "a.json", read, warn, words: {} }, { tryIt: true });
      expect(pages.length, `${path} ${wrong}`).toBeGreaterThan(0);
    }
});

test("a part that cannot be shown at all keeps its URL, and costs no other its page", async () => {
  const built = await reference({
    paths: { "/a": get("a", { responses: { 200: json({ type: { toString: 1 } }) } }), "/b": get("b") },
  });
  expect([operations(built), built.problems]).toEqual([
    ["a", "b"],
    [expect.stringMatching(/^api\/spec.json:5 .*The page of "A" is empty/)],
  ]);
});

test.each([
  ["GET /pets.json", []],
  ["true", []],
  ["./notes.txt", []],
  ["./gone.yaml", ["there is no such file"]],
  ["https://example.com/spec.json", ["a build fetches nothing"]],
  ["./other.json", ['has no key "openapi"']],
])("the key with %s makes no pages, fails no build, and stays as written", async (value, warnings) => {
  const built = await site({ "api.md": front(`openapi: ${value}`, "Text"), "other.json": {} });
  expect([built.urls, built.sent("/api/"), built.failsWhenStrict]).toEqual([["/api/"], "<p>Text</p>", false]);
  expect(built.problems).toEqual(warnings.map((words) => expect.stringMatching(new RegExp(`^api.md:2 .*${words}`))));
  expect(String(built.page("/api/").source.document.frontmatter.openapi)).toBe(value);
});

test("what a spec marks as internal is on no page", async () => {
  const hidden = { "x-internal": true, description: "hush" };
  const built = await reference({
    tags: [{ name: "staff", ...hidden }],
    paths: {
      "/hush": get("hush", hidden),
      "/hush2": get("hush2", { tags: ["staff"] }),
      "/a": get("a", {
        parameters: [{ name: "hush", in: "query", required: true, ...hidden }],
        responses: { 200: json(ref("A")) },
      }),
    },
    components: { schemas: { A: { properties: { n: {}, hush: hidden }, example: { n: 1, hush: 2 } }, Hush: hidden } },
  });
  expect(built.paths).toEqual(["a", "schemas", "schemas/a", "tags/a"]);
  expect(built.urls.map(built.sent).join()).not.toMatch(/hush/i);
});

test("each version has its own spec, and a language that translates the page has its words", async () => {
  const built = await reference(PET, {
    ...declare({ languages: ["en", "fr"], versions: [{ name: "2" }, { name: "1", roots: ["content/one"] }] }),
    "api/index.fr.md": "# L’API",
    "guide.fr.md": "[a](/api/#savePet)",
    "/content/one/api/index.md": front("openapi: spec.yaml"),
    "/content/one/api/spec.yaml": "openapi: 3.0.0\npaths: { /old: { get: {} } }",
  });
  expect(built.sent("/fr/api/save-pet/")).toContain(">Corps de la requête<");
  expect([built.links("/fr/guide/"), labels(built, "/fr/api/"), built.problems]).toEqual([
    ["/fr/api/save-pet/"],
    expect.arrayContaining(["  Schémas"]),
    [],
  ]);
  expect(built.urls.filter((url) => url.startsWith("/1/"))).toEqual(["/1/api/", "/1/api/get-old/", "/1/api/tags/old/"]);
  expect(built.editionOf("/fr/api/").words).not.toHaveProperty("Request body");
});

test("--since names the URL of an operation whose id has changed", async () => {
  const spec = (id) => `openapi: 3.0.0\npaths: { /a: { get: { operationId: ${id}, summary: Same } } }`;
  const { lost } = await changed(
    { ...INDEX, "api/spec.yaml": spec("before") },
    { "api/spec.yaml": spec("after") },
  ).compare();
  expect(lost).toEqual(["/api/before/ may be /api/after/"]);
});

test("a reference is kept, also on disk, until one of its files changes or comes", async () => {
  const { setup } = await reference("openapi: 3.0.0\npaths: { /a: { $ref: a.yaml } }");
  const fresh = () => new DocumentStore({ ...setup.options, highlight: false });
  const read = async (store) => (await readSite(setup, store, new Problems())).editions[0].content.pages[0].product;
  const store = fresh();
  const first = await read(store);
  expect([first.pages, (await read(store)).pages === first.pages]).toEqual([[], true]);
  for (const id of ["one", "two"]) {
    writeFileSync(`${setup.site}/content/docs/api/a.yaml`, `get: { operationId: ${id} }`);
    expect((await read(store)).pages.at(-1).path).toBe(id);
  }
  store.sweep();
  store.save(`${setup.site}/cache`, "1");
  const restored = fresh();
  restored.restore(`${setup.site}/cache`, "1");
  restored.product = (key, isFresh) => DocumentStore.prototype.product.call(restored, key, isFresh, expect.unreachable);
  expect(await read(restored)).toEqual(await read(store));
});
