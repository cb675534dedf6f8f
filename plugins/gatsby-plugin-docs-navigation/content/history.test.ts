import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, front, site } from "../testing";
import { History } from "./history";

const git = (cwd, ...args) =>
  execFileSync(
    "git",
    ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", ...args],
    { cwd, stdio: "pipe", encoding: "utf8" },
  );
function commit(path, day) {
  git(path, "init", "-q");
  git(path, "add", ".");
  git(path, "commit", "-q", "-m", "Add", "--date", `${day}T12:00:00`);
}

async function facts(path, options) {
  const { model, setup } = await site(path, { lastUpdated: true, editUrl: "https://example.com/edit", ...options });
  const history = new History(model.content.pages, path, setup.options);
  return Object.fromEntries(
    model.content.pages.map((page) => [
      page.name,
      [history.dateOf(page), history.editUrlOf(page)?.replace("https://example.com/edit/", "")],
    ]),
  );
}

test("dates and edit links follow links and nested repositories", async () => {
  const outside = folder({ "far.md": "" });
  commit(outside, "2019-01-01");
  const path = folder({
    "own.md": "",
    "module/inner.md": "",
    "made.md": "",
    "/real/near.md": "",
    "/.gitignore": "made.md",
  });
  commit(`${path}/content/docs/module`, "2020-02-02");
  symlinkSync(`${path}/real`, `${path}/linked`, "junction");
  symlinkSync(`${outside}/content/docs`, `${path}/content/docs/far`, "junction");
  commit(path, "2021-03-03");
  expect(await facts(path, { roots: ["content/docs", "linked"] })).toEqual({
    "own.md": ["2021-03-03", "content/docs/own.md"],
    "near.md": ["2021-03-03", "real/near.md"],
    "inner.md": ["2020-02-02", undefined],
    "far.md": ["2019-01-01", undefined],
    "made.md": [undefined, undefined],
  });
});

test("the owner's git settings change no date", async () => {
  const path = folder({ "a.md": "" });
  commit(path, "2021-03-03");
  // A signed commit, of which git has something to say even if it cannot check it.
  const signed = git(path, "cat-file", "commit", "HEAD").replace(
    "\n\n",
    "\ngpgsig -----BEGIN SSH SIGNATURE-----\n x\n -----END SSH SIGNATURE-----\n\n",
  );
  const id = execFileSync("git", ["hash-object", "-t", "commit", "-w", "--stdin"], {
    cwd: path,
    input: signed,
    encoding: "utf8",
  });
  git(path, "update-ref", "HEAD", id.trim());
  git(path, "config", "log.showSignature", "true");
  git(path, "config", "log.showRoot", "false");
  expect((await facts(path))["a.md"][0]).toBe("2021-03-03");
});

test("frontmatter gives or removes the date and the edit link", async () => {
  const path = folder({
    "a.md": front("lastUpdated: 2020-05-06\neditUrl: https://example.org/a"),
    "b.md": front("last_update: { date: 1/31/2000 }\ncustom_edit_url: null"),
    "c.md": front("lastUpdated: false\neditLink: false"),
    "d.md": front("lastUpdated: soon 2\neditUrl: 'javascript:x'"),
  });
  commit(path, "2021-03-03");
  expect(await facts(path)).toEqual({
    "a.md": ["2020-05-06", "https://example.org/a"],
    "b.md": ["2000-01-31", undefined],
    "c.md": [undefined, undefined],
    "d.md": ["2021-03-03", "content/docs/d.md"],
  });
});
