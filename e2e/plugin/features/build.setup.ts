import { expect, test } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { build } from "../../support/build";
import { makeSite } from "../support/scratch";
import { FILES } from "./content";

test("the fixture builds, and warns of its broken links and nothing else", () => {
  test.setTimeout(600_000);
  const site = makeSite("fixture", FILES);
  const git = (...args) =>
    execFileSync(
      "git",
      ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", ...args],
      { cwd: site },
    );
  git("init", "-q");
  git("add", "content/docs/faq.md");
  git("commit", "-q", "-m", "Add", "--date", "2020-02-03T12:00:00");

  const warnings = build(site).match(/^warning .*/gm);
  expect(warnings).toEqual(
    ["<script>", "gone.png", "gone.md", "diagram cannot be read", "/nowhere/"].map((word) =>
      expect.stringContaining(word),
    ),
  );
});
