import { resolve } from "node:path";
import { remove } from "../../e2e/plugin/support/scratch";
import { measure } from "./measure";
import { thisSite } from "./sites";
import { inTurn } from "./table";

/** Imports each site without its scripts, and builds it. */
export async function imported(runs: number, folders: string[]): Promise<void> {
  if (folders.length === 0) console.log("  Name a site of another generator with --docs FOLDER.");
  for (const from of folders) {
    const { folder, cold } = thisSite("imported");
    remove(`${folder}/content`);
    const command = ["--require", "tsx/cjs", resolve("tools/import/cli.ts"), resolve(from), "--no-scripts"];
    console.log(`  ${from}`);
    await inTurn(1, { Import: () => measure(folder, command) });
    await inTurn(runs, { "Cold build": cold });
    remove(folder);
  }
}
