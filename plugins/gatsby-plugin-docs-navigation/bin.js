#!/usr/bin/env node
const { existsSync } = require("node:fs");
const { resolve } = require("node:path");
const { name } = require("./package.json");

const COMMANDS = new Map([
  ["check", "check/cli"],
  ["doctor", "check/doctor"],
]);

const entry = COMMANDS.get(process.argv.splice(2, 1)[0] ?? "");
// Gatsby prefers a local plugin to an installed one, and a command must speak for the copy that builds.
const local = resolve("plugins", name, "load.js");
try {
  if (!entry) throw new Error(`Usage: docs-navigation ${[...COMMANDS.keys()].join(" | ")}`);
  require(existsSync(local) ? local : "./load").load(entry);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
