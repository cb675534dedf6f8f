import { symlinkSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { declare } from "../model/editions/testing";
import { folder, site } from "../testing";
import { disown, repository, setEnvironment } from "./testing";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const linksTo = (names) => names.map((name) => `[x](${name})`).join("\n");
const published = ({ editions }) =>
  editions.flatMap(({ model }) => [...model.linker.assets.values()].map((path) => posix.basename(path))).sort();

const INCLUDING = { "/.gitignore": "*.local", "a.md": "<<< ./key.local", "key.local": "SECRET" };

test.each([
  ["another user owns the clone", disown, /code 128, and said "fatal: .*safe\.directory.*Another user owns/],
  ["its HEAD is damaged", (path) => writeFileSync(`${path}/.git/HEAD`, "?"), /said "fatal: .*Mend the clone/],
  ["its index is damaged", (path) => writeFileSync(`${path}/.git/index`, "?"), /said "fatal: .*index/],
  ["there is no git", (path) => setEnvironment({ PATH: path }), /git did not run \(.*ENOENT\)\. Install git/],
])("nothing is included when %s, and git says why", async (_, spoil, message) => {
  const { path } = repository(INCLUDING);
  spoil(path);
  const { html, warnings, failsWhenStrict } = await site(path);
  expect(html("/a/")).not.toContain("SECRET");
  expect([warnings, failsWhenStrict]).toEqual([[expect.stringMatching(message)], false]);
});

test("a hook's variables do not turn git to another repository", async () => {
  const [{ path }, other] = [repository(INCLUDING), repository({})];
  setEnvironment({ GIT_DIR: `${other.path}/.git`, GIT_WORK_TREE: other.path });
  expect((await site(path)).warnings).toEqual([expect.stringContaining("git ignores it")]);
});

test.each([{}, { "/.git/hooks/pre-commit": "" }])("having no repository is no failure: %j", async (files) => {
  const { html, problems } = await site({ ...INCLUDING, ...files });
  expect([html("/a/"), problems]).toEqual([expect.stringContaining("SECRET"), []]);
});

test("links publish what they always did, with a warning for what looks private", async () => {
  const files = {
    "made.svg": SVG,
    "made.csv": "",
    "sample.env": "",
    "kept.csv": "",
    "/made/far.pdf": "",
    "/.github/shot.svg": SVG,
  };
  const names = Object.keys(files).map((name) => (name.startsWith("/") ? `../..${name}` : `./${name}`));
  const { path } = repository({ ...files, "/.gitignore": "made*", "a.md": linksTo(names) });
  const built = await site(path);
  expect(published(built)).toEqual(names.map((name) => posix.basename(name)).sort());
  expect([built.warnings, built.failsWhenStrict]).toEqual([
    [
      expect.stringMatching(/^a.md:2 .*made.csv, although git ignores it/),
      expect.stringMatching(/^a.md:3 .*sample.env, although it may hold secrets/),
    ],
    false,
  ]);
  disown();
  expect(published(await site(path))).toEqual(published(built));
});

test("what the owner names is allowed, but not the secrets inside a named folder", async () => {
  const outside = folder({ "/far.txt": "Far" });
  const far = posix.relative(`${posix.dirname(outside)}/x/content/docs`, `${outside}/far.txt`);
  const { path } = repository({
    "/.gitignore": "made\n.env*",
    "/made/a.txt": "Made",
    "/made/.env": "SECRET",
    "/.env.shown": "Shown",
    "/LICENSE.txt": "",
    "a.md": `${linksTo(["../../LICENSE.txt"])}\n\n${["../../made/a.txt", "../../.env.shown", far, "../../made/.env"].map((name) => `<<< ${name}`).join("\n")}`,
  });
  disown();
  const built = await site(path, { allowedFiles: ["made", ".env.shown", "LICENSE.txt", outside] });
  expect(built.html("/a/")).toMatch(/Made[^]*Shown[^]*Far/);
  expect([published(built), built.problems]).toEqual([["LICENSE.txt"], [expect.stringContaining("may hold secrets")]]);
});

test("a root that git ignores as a whole may include its own files", async () => {
  const { path } = repository({
    "/.gitignore": "content/\nkey",
    "a.md": "<<< ./b.txt\n<<< ../../key",
    "b.txt": "Mine",
    "/key": "SECRET",
  });
  const { html, warnings } = await site(path);
  expect([html("/a/"), warnings]).toEqual([
    expect.stringContaining("Mine"),
    [expect.stringMatching(/^a.md:2 .*git ignores/)],
  ]);
});

test("a symbolic link cannot pass a secret off as a page or a download", async () => {
  const { path } = repository({
    "/.env": "SECRET",
    "/.npmrc": "SECRET",
    "/notes.txt": "",
    "a.md": linksTo(["./b.txt", "./c.txt", "./git/config.txt"]),
  });
  writeFileSync(`${path}/.git/config.txt`, "SECRET");
  for (const [name, target] of Object.entries({
    "page.md": ".env",
    "b.txt": ".npmrc",
    "c.txt": "notes.txt",
    git: ".git",
  }))
    symlinkSync(`${path}/${target}`, `${path}/content/docs/${name}`);
  const built = await site(path);
  expect([built.urls, published(built), built.failsWhenStrict]).toEqual([["/a/"], ["c.txt"], false]);
  expect(built.warnings.filter((each) => each.includes("it may hold secrets"))).toHaveLength(4);
});

test("a version from git has only the files of its commit", async () => {
  const outside = folder({ "/far.md": "SECRET", "/far.svg": SVG });
  const { path, git, commit } = repository({ "a.md": linksTo(["./far.svg", "./near.svg"]), "/art/own.svg": SVG });
  for (const name of ["far.md", "far.svg"]) symlinkSync(`${outside}/${name}`, `${path}/content/docs/${name}`);
  symlinkSync("../../art/own.svg", `${path}/content/docs/near.svg`);
  commit();
  git("tag", "v1");
  commit({ "far.md": null, "far.svg": null, "a.md": "", ...declare({ versions: ["2", { name: "1", git: "v1" }] }) });
  const built = await site(path);
  expect([built.urls, published(built)]).toEqual([["/1/a/", "/a/"], ["near.svg"]]);
});
