#!/usr/bin/env node
import { setupCommand } from "./setup/command";
import { Refusal } from "./terminal";
import { upgradeCommand } from "./upgrade/command";

const COMMANDS = new Map<string, (args: string[]) => number | Promise<number>>([
  ["setup", setupCommand],
  ["upgrade", upgradeCommand],
]);

async function main([name = "", ...args]: string[]): Promise<number> {
  try {
    const command = COMMANDS.get(name);
    if (!command) throw new Refusal(`Usage: docs-starter ${[...COMMANDS.keys()].join(" | ")}`);
    return await command(args);
  } catch (error) {
    console.error(error instanceof Refusal ? error.message : error);
    return 2;
  }
}

// A reader that has had enough, such as `head`, must not end the command halfway.
process.stdout.on("error", () => {});
void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
