// For the tests that need git.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { onTestFinished, vi } from "vitest";
import { folder } from "../testing";

const SETTINGS = [
  "user.name=T",
  "user.email=t@example.com",
  "commit.gpgsign=false",
  "tag.gpgsign=false",
  // Or each commit starts a second process.
  "maintenance.auto=false",
];

export const gitIn = (cwd, ...args) =>
  execFileSync("git", [...SETTINGS.flatMap((setting) => ["-c", setting]), ...args], {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
  });

/** For the rest of the test. */
export function setEnvironment(values) {
  for (const [name, value] of Object.entries(values)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** Git's own switch for taking every clone as another user's. The machine's settings might trust them all. */
export const disown = () =>
  setEnvironment({
    GIT_TEST_ASSUME_DIFFERENT_OWNER: "1",
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_CONFIG_GLOBAL: `${folder({})}/gitconfig`,
  });

/** A folder of files, all committed but those that it ignores. */
export function repository(files) {
  const path = folder({ "/.gitignore": ".cache", ...files });
  const git = (...args) => gitIn(path, ...args);
  function commit(changes = {}, date = "2024-01-02") {
    for (const [name, text] of Object.entries(changes)) {
      const file = name.startsWith("/") ? path + name : `${path}/content/docs/${name}`;
      mkdirSync(dirname(file), { recursive: true });
      if (text === null) rmSync(file, { recursive: true });
      else writeFileSync(file, text);
    }
    git("add", "-A");
    git("commit", "-m", "x", `--date=${date}T12:00:00Z`);
  }
  git("init", "-q");
  commit();
  return { path, git, commit };
}
