import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { site } from "../../testing";
import { publishSearch } from "./publish";

const PLUGIN = `${import.meta.dirname}/../..`;

const publish = ({ edition, setup }, to, version = "1") =>
  publishSearch(edition, to, setup.options, { version, browserCode: PLUGIN, folder: PLUGIN });
const filesIn = (cwd, read) =>
  Object.fromEntries(globSync("**", { cwd }).map((name) => [name, read(`${cwd}/${name}`)]));
const text = (path) => readFileSync(path, "utf8");

test("an index is made again when the libraries change, and not otherwise", async () => {
  const built = await site({ "a.md": "Text" });
  const to = `${built.setup.site}/public`;
  const stray = `${to}/pagefind/wasm.old.pagefind`;
  await publish(built, to);
  writeFileSync(stray, "");
  await publish(built, to);
  expect(existsSync(stray)).toBe(true);
  await publish(built, to, "2");
  expect(existsSync(stray)).toBe(false);
});

test("after an edit the index is what a fresh one is, and the files of other pages are not touched", async () => {
  const long = (word) => `${word} `.repeat(4000);
  const before = await site({ "a.md": long("otter"), "b.md": long("heron"), "c.md": long("secret") });
  const after = await site({ "a.md": long("otter"), "b.md": long("lynx") });
  const [warm, fresh] = [before, after].map(({ setup }) => `${setup.site}/public`);
  await publish(before, warm);
  const written = () => statSync(`${warm}/pagefind/pages/0.json`).mtimeMs;
  const first = written();
  await Promise.all([publish(after, warm), publish(after, fresh)]);
  expect(filesIn(warm, text)).toEqual(filesIn(fresh, text));
  expect(written()).toBe(first);
});
