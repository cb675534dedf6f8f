import { readRecord, RECORD } from "gatsby-plugin-docs-navigation/tools";
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { recordOf } from "./record";
import { readTree } from "./site/files";
import { place, setUp } from "./testing";

const git = (...args) => spawnSync("git", args, { encoding: "utf8" }).stdout?.trim();
const lastChange = (format, ...paths) => git("log", "-1", `--format=${format}`, "--", ...paths);
/** Whoever keeps the record has made the last commit. In a site of one's own, the record is part of the first. */
const isStarter =
  !readRecord(".")?.from &&
  Boolean(lastChange("%P", RECORD)) &&
  lastChange("%ae", RECORD) === lastChange("%ae") &&
  git("status", "--porcelain") === "";

test.skipIf(!isStarter)("the record is up to date: run `npx tsx tools/starter/record.ts`", () => {
  expect(readRecord(".")).toEqual(recordOf("."));
});

test.skipIf(!isStarter)("a packed site has at most 100 files, and its settings name nothing that is gone", async () => {
  const site = place();
  site.edit({ ...Object.fromEntries(readTree(".", git("ls-files").split("\n"))), [RECORD]: recordOf(".") });
  await setUp(site, { packed: true });
  expect(site.files().length).toBeLessThanOrEqual(100);
  const GONE =
    /plugins\/gatsby|\btools\/(import|starter|bench)|e2e\/plugin|"plugin\/|vitest|test:browsers|windows-latest/;
  expect(site.files().filter((path) => path !== "package-lock.json" && GONE.test(site.read(path)))).toEqual([]);
});
