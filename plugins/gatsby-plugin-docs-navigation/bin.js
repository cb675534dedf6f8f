#!/usr/bin/env node
const { join } = require("node:path");
const { activeFolder } = require("./load");

const COMMANDS = new Map([
  ["check", "check/cli"],
  ["doctor", "check/doctor"],
]);

const entry = COMMANDS.get(process.argv.splice(2, 1)[0] ?? "");
try {
  if (!entry) throw new Error(`Usage: docs-navigation ${[...COMMANDS.keys()].join(" | ")}`);
  require(join(activeFolder(), "load.js")).load(entry);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
