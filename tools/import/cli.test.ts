import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { readFlags } from "./flags";
import { workspace } from "./testing";

const COMMAND = ["--require", createRequire(import.meta.url).resolve("tsx/cjs"), `${import.meta.dirname}/cli.ts`];

test("the flags hold when npm keeps them, because the -- is missing", () => {
  const { site } = workspace({
    "docusaurus.config.js": "",
    "docs/a.mdx": "{[1].map(String)}",
    "/new/content/docs/mine.md": "Mine",
  });
  const script = ["node", ...COMMAND.map((each) => JSON.stringify(each))].join(" ");
  writeFileSync(`${site}/package.json`, JSON.stringify({ scripts: { import: script } }));
  const { stdout } = spawnSync("npm run import --from markdown ../old/docs --no-scripts --force", {
    cwd: site,
    shell: true,
    encoding: "utf8",
  });
  expect(stdout).toContain("Imported 1 page and 0 other files from Markdown");
  expect(readFileSync(`${site}/content/docs/a.mdx`, "utf8")).toMatch(/^\{\/\* Not imported/);
  expect(existsSync(`${site}/content/docs/mine.md`)).toBe(false);
});

test("the other forms in which npm passes flags on", () => {
  expect(readFlags(["old"], {})).toMatchObject({ keepsScripts: true, isForced: false, isDry: false, allowed: [] });
  expect(
    readFlags(["old"], { npm_config_from: "hugo", npm_config_dry_run: "true", npm_config_take: "a\n\nb" }),
  ).toMatchObject({
    from: "hugo",
    isDry: true,
    allowed: [expect.stringMatching(/a$/), expect.stringMatching(/b$/)],
  });
  expect(() => readFlags(["old", "a"], { npm_config_take: "true" })).toThrow('Put "--" before');
  expect(() => readFlags(["old", "hugi"], { npm_config_from: "true" })).toThrow("--from needs the name");
});

test.skipIf(process.platform === "win32")(
  "Ctrl-C ends an import in the middle of a pattern, and leaves nothing",
  async () => {
    const { site } = workspace({
      "docusaurus.config.js": "",
      "docs/a.mdx": `{missing ?? /^(a+)+$/.test("${"a".repeat(60)}!")}`,
    });
    const before = readdirSync(site);
    const child = spawn(process.execPath, [...COMMAND, "../old"], { cwd: site });
    let complaints = "";
    child.stderr.on("data", (text) => (complaints += text));
    child.stdout.on("data", (text) => String(text).includes("Converting") && child.kill("SIGINT"));
    const [code] = await once(child, "close");
    // Had it run on, the budget would have ended it with a refusal.
    expect([code, complaints.trim(), readdirSync(site)]).toEqual([130, "Stopped. The site is as it was.", before]);
  },
);
