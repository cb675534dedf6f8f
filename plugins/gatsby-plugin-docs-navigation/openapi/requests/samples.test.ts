// Runs each sample against a server on this machine, and looks at what arrives.
import { execFile, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { requestFor } from "../../base/http";
import { folder } from "../../testing";
import { json, reference } from "../testing";

const AWKWARD = 'it\'s "q" $HOME `id` \\n \\ %41 a+b&c=d; @x <é😀> ${y} {z} [1] #!';
const LINES = `${AWKWARD}\r\n\t''' """ end`;
const BYTES = Buffer.from([0, 255, 13, 10, 39]);
const DATA = { text: LINES, [AWKWARD]: [true, false, null, 1.5, {}, []], "1e3": -1e-7 };

const parameter = (place, name, example, rest) => ({ name, in: place, required: true, example, ...rest });
const form = (type, properties) => ({
  content: { [type]: { schema: { properties, required: Object.keys(properties) } } },
});
const binary = { type: "string", format: "binary" };
const TEXTS = { "a name": { example: `@${AWKWARD}` }, list: { type: "array", example: ["<a", "b"] } };

const PATHS = {
  "/items/{id}?beta=true": {
    get: {
      operationId: "get",
      security: [{ key: [], token: [] }],
      parameters: [
        parameter("path", "id", `${AWKWARD}/?`),
        parameter("query", "q[]", LINES),
        parameter("query", "ids", [1, 2]),
        { name: "optional", in: "query", example: 1 },
        parameter("header", "X-Note", 'it\'s "q" $HOME `id` \\\r\nX-More: é'),
        parameter("cookie", "theme", "a b"),
      ],
    },
  },
  "/json": { put: { operationId: "json", security: [{ user: [] }], requestBody: json({}, { example: DATA }) } },
  "/long": {
    put: { operationId: "long", requestBody: json({}, { example: '{"id":9007199254740993,"__proto__":"é"}' }) },
  },
  "/text": { patch: { operationId: "text", requestBody: { content: { "text/plain": { example: `@${LINES}` } } } } },
  "/form": { post: { operationId: "form", requestBody: form("application/x-www-form-urlencoded", TEXTS) } },
  "/parts": {
    post: {
      operationId: "parts",
      requestBody: form("multipart/form-data", {
        ...TEXTS,
        meta: { type: "object", example: { a: 1 } },
        photo: binary,
      }),
    },
  },
  "/file": { put: { operationId: "file", requestBody: { content: { "image/png": {} } } } },
  "/head": { head: { operationId: "head" } },
};
const securitySchemes = {
  key: { type: "apiKey", in: "query", name: "key" },
  token: { type: "http", scheme: "bearer" },
  user: { type: "http", scheme: "basic" },
};

/** Where requests is not installed, pip has a copy. */
const WITH_REQUESTS = `import sys
try: import requests
except ImportError:
  from pip._vendor import requests
  sys.modules["requests"] = requests
exec(open(sys.argv[1], encoding="utf8").read())`;
const RUNNERS = {
  sh: { command: ["sh"], file: "sample.sh", probe: "curl --version" },
  js: { command: [process.execPath], file: "sample.mjs", probe: "" },
  python: { command: ["python3", "-c", WITH_REQUESTS], file: "sample.py", probe: "" },
};

async function listen() {
  const arrived = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    arrived.push({ method, url: new URL(url, "http://host"), headers, bytes: await buffer(request) });
    response.end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { arrived, url: `http://127.0.0.1:${server.address().port}/v1/` };
}

const fieldsOf = async ({ bytes, headers }) => [
  ...(await new Response(bytes, { headers: { "content-type": headers["content-type"] } }).formData()),
];

test.for(Object.keys(RUNNERS))(
  "the sample in %s sends what the spec says",
  { timeout: 120_000 },
  async (language, { skip }) => {
    const {
      command: [program, ...options],
      file,
      probe,
    } = RUNNERS[language];
    const canRun = spawnSync(program, [...options, file], { cwd: folder({ [`/${file}`]: probe }) }).status === 0;
    skip(!canRun, `This machine cannot run ${file}.`);
    const { arrived, url } = await listen();
    const built = await reference({ servers: [{ url }], paths: PATHS, components: { securitySchemes } });
    async function run(path) {
      const cwd = folder({ [`/${file}`]: built.blocks(path, language)[0], "/file.bin": BYTES });
      await promisify(execFile)(program, [...options, file], {
        cwd,
        env: { ...process.env, no_proxy: "*", NO_PROXY: "*" },
      });
      return arrived.pop();
    }

    const got = await run("get");
    expect([got.method, got.url.pathname.split("/").map(decodeURIComponent)]).toEqual([
      "GET",
      ["", "v1", "items", `${AWKWARD}/?`],
    ]);
    expect([...got.url.searchParams]).toEqual([
      ["beta", "true"],
      ["q[]", LINES],
      ["ids", "1"],
      ["ids", "2"],
      ["key", "YOUR_API_KEY"],
    ]);
    expect(got.headers).toMatchObject({
      "x-note": 'it\'s "q" $HOME `id` \\%0D%0AX-More: %C3%A9',
      authorization: "Bearer YOUR_TOKEN",
      cookie: "theme=a%20b",
    });

    const sent = await run("json");
    expect([sent.method, JSON.parse(sent.bytes)]).toEqual(["PUT", DATA]);
    expect(sent.headers).toMatchObject({
      "content-type": "application/json",
      authorization: `Basic ${btoa("USERNAME:PASSWORD")}`,
    });
    expect(String((await run("long")).bytes)).toBe('{"id":9007199254740993,"__proto__":"é"}');
    // A page's code has one kind of line end, so a shell's quotes cannot hold the other.
    expect(String((await run("text")).bytes).replace("\r", "")).toBe(`@${LINES}`.replace("\r", ""));

    const texts = [
      ["a name", `@${AWKWARD}`],
      ["list", "<a"],
      ["list", "b"],
    ];
    expect(await fieldsOf(await run("form"))).toEqual(texts);
    const parts = await fieldsOf(await run("parts"));
    const [name, photo] = parts.pop();
    expect([parts, name, photo.name, Buffer.from(await photo.arrayBuffer())]).toEqual([
      [...texts, ["meta", '{"a":1}']],
      "photo",
      "file.bin",
      BYTES,
    ]);
    expect(await run("file")).toMatchObject({ bytes: BYTES, headers: { "content-type": "image/png" } });
    expect((await run("head")).method).toBe("HEAD");
  },
);

// The table of "Style Examples" in OpenAPI 3.1.1.
describe.each([
  ["matrix", false, ";color=blue", ";color=blue,black,brown", ";color=R,100,G,200,B,150"],
  ["matrix", true, ";color=blue", ";color=blue;color=black;color=brown", ";R=100;G=200;B=150"],
  ["label", false, ".blue", ".blue,black,brown", ".R,100,G,200,B,150"],
  ["label", true, ".blue", ".blue.black.brown", ".R=100.G=200.B=150"],
  ["simple", false, "blue", "blue,black,brown", "R,100,G,200,B,150"],
  ["simple", true, "blue", "blue,black,brown", "R=100,G=200,B=150"],
  ["form", false, "?color=blue", "?color=blue,black,brown", "?color=R,100,G,200,B,150"],
  ["form", true, "?color=blue", "?color=blue&color=black&color=brown", "?R=100&G=200&B=150"],
  ["spaceDelimited", false, undefined, "?color=blue%20black%20brown", "?color=R%20100%20G%20200%20B%20150"],
  ["pipeDelimited", false, undefined, "?color=blue%7Cblack%7Cbrown", "?color=R%7C100%7CG%7C200%7CB%7C150"],
  ["deepObject", true, undefined, undefined, "?color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150"],
])("the style %s, exploded: %s", (style, explode, ...written) => {
  const values = ["blue", ["blue", "black", "brown"], { R: 100, G: 200, B: 150 }];
  test.each(written.flatMap((text, at) => (text ? [[text, values[at]]] : [])))("gives %s", (text, value) => {
    const isQuery = text.startsWith("?");
    const parameters = [{ name: "color", in: isQuery ? "query" : "path", style, explode }];
    const { url } = requestFor(
      { path: isQuery ? "/" : "/{color}", parameters },
      { server: "", valueOf: () => value, secrets: [] },
    );
    expect(url).toBe(`/${text}`);
  });
});

test("no path and no value moves a request to another server", () => {
  const parameters = [{ name: "a", in: "path", style: "simple" }];
  for (const path of [".evil.example/", "@evil.example", "{a}", "\\evil.example", "//evil.example"]) {
    const { url } = requestFor(
      { path, parameters },
      { server: "https://example.com", valueOf: () => "@evil.example/", secrets: [] },
    );
    expect(new URL(url).host).toBe("example.com");
  }
});
