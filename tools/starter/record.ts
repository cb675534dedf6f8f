// Writes the starter's own record. Run this file in the starter's folder after a change to a file that it lists.
import { RECORD, type StarterRecord } from "gatsby-plugin-docs-navigation/tools";
import { existsSync, writeFileSync } from "node:fs";
import { readTree, toJson } from "./site/files";
import { hashesOf, isRecorded } from "./site/parts";
import { git } from "./upgrade/git";

export function recordOf(starter: string): StarterRecord {
  const paths = String(git(starter, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"])).split("\0");
  return {
    files: hashesOf(
      readTree(
        starter,
        paths.filter((path) => isRecorded(path) && existsSync(`${starter}/${path}`)),
      ),
    ),
  };
}

if (/[\\/]record\.ts$/.test(process.argv[1] ?? "")) writeFileSync(RECORD, toJson(recordOf(".")));
