import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { translationsOf } from "../check/translations";
import { declare } from "../model/editions/testing";
import { folder, site } from "../testing";
import { historyOf } from "./history";
import { disown, gitIn, repository } from "./testing";

/** Twelve commits, with the tag "v1" and the branch "v2" on the first two. */
function origin() {
  const { path, git, commit } = repository({ "a.md": "# One", "b.md": "" });
  git("tag", "v1");
  commit({ "a.md": "# Two" });
  git("branch", "v2");
  const versions = ["3", { name: "2", git: "v2" }, { name: "1", git: "v1" }];
  commit({ "a.md": "# Three", ...declare({ versions }) }, "2025-05-05");
  for (let count = 0; count < 9; count++) git("commit", "--allow-empty", "-m", "x");
  git("config", "uploadpack.allowFilter", "true");
  git("config", "uploadpack.allowAnySHA1InWant", "true");
  return `file://${path}`;
}

function clone(url, options) {
  const path = `${folder({})}/clone`;
  gitIn(".", "clone", "-q", ...options, url, path);
  return path;
}

async function read(path) {
  const built = await site(path, { lastUpdated: true });
  const history = historyOf(built.editions, built.setup);
  return {
    errors: built.errors,
    titles: ["/a/", "/2/a/", "/1/a/"].map((url) => built.page(url)?.title),
    date: history.dateOf(built.page("/b/").source),
    said: history.problems.all,
  };
}

const runIn = (path, command, url) => gitIn(path, ...command.replace("REPOSITORY_URL", url).split(" ").slice(1));

test.each([
  ["whole", ["--no-tags", "--single-branch"], "origin", false],
  ["whole, with another name for its remote", ["--no-tags", "--single-branch", "-o", "hub"], "hub", false],
  ["blobless", ["--filter=blob:none"], "origin", false],
  ["blobless without the refs", ["--filter=blob:none", "--no-tags", "--single-branch"], "origin", false],
  ["treeless", ["--filter=tree:0"], "origin", false],
  ["shallow", ["--depth=1"], "origin", true],
  ["shallow without a remote", ["--depth=10"], undefined, true],
])("in a clone that is %s, the repairs bring the versions and the dates", async (_, options, remote, isShallow) => {
  const url = origin();
  const path = clone(url, options);
  if (!remote) gitIn(path, "remote", "remove", "origin");
  const { errors } = await read(path);
  expect(errors).toHaveLength(2);
  for (const error of errors) {
    const commands = error.match(/(?<=")git fetch [^"]+/g);
    runIn(path, error.includes('"v2"') ? commands.at(-1) : commands[0], url);
  }
  expect(gitIn(path, "rev-parse", "--is-shallow-repository").trim()).toBe(String(isShallow));

  const { said, ...facts } = await read(path);
  expect(facts).toMatchObject({ errors: [], titles: ["Three", "Two", "One"] });
  expect(said.map(({ fault, lenient }) => [fault, lenient])).toEqual(
    isShallow ? [["Pages have no date from git: the clone is shallow.", true]] : [],
  );
  for (const { repair } of said) runIn(path, /"(.*)"/.exec(repair)[1], url);
  expect(await read(path)).toMatchObject({ date: "2024-01-02", said: [] });
});

test("in another user's clone, versions, dates and the state of translations give git's own message", async () => {
  const { path, git } = repository({
    "a.md": "",
    "b.md": "",
    "fr/a.md": "",
    ...declare({ languages: ["en", "fr"], versions: ["2", { name: "1", git: "v1" }] }),
  });
  git("tag", "v1");
  disown();
  const message = expect.stringMatching(/git ended with the code 128, and said "fatal: .*safe\.directory/);
  expect(await read(path)).toMatchObject({ errors: [message], said: [{ fault: message, lenient: true }] });
  expect(translationsOf(await site(path))[0]).toMatchObject({ behind: "unknown", gitFailure: message });
});

test("before the first commit there are no dates, and nothing is wrong", async () => {
  const path = folder({ "b.md": "" });
  gitIn(path, "init", "-q");
  expect(await read(path)).toMatchObject({ errors: [], date: undefined, said: [] });
});

test("git writes out a version with long paths allowed, as Windows needs", async () => {
  const deep = `${"folder-of-some-length/".repeat(12)}a.md`;
  const { path, git } = repository({
    "/.gitattributes": "setting.txt filter=tell",
    "/setting.txt": "",
    [deep]: "",
    ...declare({ versions: ["2", { name: "1", git: "HEAD" }] }),
  });
  // A filter runs with the settings of the git that starts it.
  git("config", "filter.tell.smudge", "git config core.longpaths");
  const { editions, urls } = await site(path);
  expect(readFileSync(`${editions[1].checkout.folder}/setting.txt`, "utf8").trim()).toBe("true");
  expect(urls).toContain(`/1/${deep.replace(".md", "/")}`);
});
