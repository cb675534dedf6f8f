// Builds the small sites with their real generators, and writes down what each gave.
// Usage: node --require tsx/cjs tools/import/records/make.ts [NAME…]
import { formatted } from "gatsby-plugin-docs-navigation/tools";
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { idOf } from "../built/content";
import { targetsIn, wordsIn } from "../built/facts";
import { BuiltFolder } from "../built/folder";
import { readBuilt } from "../built/read";
import { Findings } from "../old/findings";
import { drawDocsify } from "./draw";
import { SITES, type SmallSite } from "./sites";

const QUIET = {
  NEXT_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  NO_UPDATE_NOTIFIER: "1",
  LC_ALL: "C.UTF-8",
};

async function recordOf({ files, packages, command, output, isAlone }: SmallSite, folder: string) {
  const run = (line: string, stdio: "inherit" | "pipe") =>
    execSync(line, { cwd: folder, stdio, env: { ...process.env, ...QUIET } });
  const manifest = { "package.json": JSON.stringify({ private: true, dependencies: packages }) };
  for (const [name, text] of Object.entries({ ...files, ...(packages && manifest) })) {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, text);
  }
  if (packages) run("npm install --ignore-scripts --no-audit --no-fund", "inherit");
  if (command) run(command, "inherit");
  else await drawDocsify(folder, `${folder}/${output}`);

  const built = new BuiltFolder(`${folder}/${output}`, __dirname, new Findings());
  const { pages, sidebars } = readBuilt(built);
  const paths = pages.map(({ file }) => file.slice(built.top.length));
  const version = () =>
    /\d+\.\d+\.\d+/.exec(
      String(run(`${command!.split(" ")[0]} ${command === "hugo" ? "" : "--"}version`, "pipe")),
    )?.[0];
  return {
    madeBy: packages ?? { [command!]: version() },
    sidebars,
    pages: pages.map(({ url, content }) => ({
      url,
      anchors: targetsIn(content, new Set()).map(idOf),
      text: wordsIn(content).join(" "),
    })),
    html: isAlone && Object.fromEntries(paths.map((path) => [path.slice(1), built.text(path)!])),
  };
}

async function main(names: string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(SITES, name));
  if (unknown) throw new Error(`There is no site "${unknown}". Use one of: ${Object.keys(SITES).join(", ")}.`);
  for (const name of names.length > 0 ? names : Object.keys(SITES)) {
    const folder = realpathSync(mkdtempSync(`${tmpdir()}/record-`)).replaceAll("\\", "/");
    try {
      const file = `${__dirname}/${name}.json`;
      writeFileSync(file, await formatted(JSON.stringify(await recordOf(SITES[name]!, folder)), file));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}

void main(process.argv.slice(2));
