import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { publishScriptHashes } from "./script-hashes";

// From `printf 'one()' | openssl dgst -sha256 -binary | base64`, and the same for two().
const ONE = "'sha256-HR7iaask9daLMRRskMI++QeJtjWDOjyPA6lGzYGzKW4='";
const TWO = "'sha256-iMrPAWirDC2X0OhZzLsM2MRIWSmepJGI4r7D8ZlwBOw='";

function site(files) {
  const folder = mkdtempSync(join(tmpdir(), "hashes-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  const read = (name) => readFileSync(join(folder, name), "utf8");
  return { write, read, publish: () => publishScriptHashes(folder, "index.html") };
}

test("a host's file gets the hash of each inline script, and of no data, comment or attachment", () => {
  const { read, publish } = site({
    "static/.htaccess": "script-src {script-hashes};",
    "public/index.html": `<script data-x="a>b">one()</script><script type="application/ld+json">{}</script>`,
    "public/a/index.html": `<script src="/a.js"></script><!-- <script>no()</script> --><script\n type="module">two()</script>`,
    "public/docs-assets/demo.html": "<script>no()</script>",
  });
  publish();
  expect(read("public/.htaccess")).toBe(`script-src ${[ONE, TWO].sort().join(" ")};`);
});

test("a meta tag gets them too, and gets new ones in a page that a later build has kept", () => {
  const tag = '<meta http-equiv="Content-Security-Policy" content="script-src {script-hashes}"/>';
  const { read, write, publish } = site({ "public/index.html": tag, "public/a.html": "<script>one()</script>" });
  publish();
  expect(read("public/index.html")).toContain(` content="script-src ${ONE}"`);
  write("public/a.html", "<script>two()</script>");
  publish();
  expect(read("public/index.html").match(/ content="[^"]*"/g)).toEqual([` content="script-src ${TWO}"`]);
});

test("a page that only writes about the mark asks for nothing", () =>
  expect(site({ "public/index.html": "<script>one()</script>{script-hashes}" }).publish()).toEqual([]));
