import { createRequire } from "node:module";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { NAMES } from "./detect";
import { importSite } from "./import";
import { Refusal } from "./old/findings";
import { messageOf } from "./plugin";
import { reportOf, summaryOf } from "./report";

const USAGE = `Usage: npm run import -- PATH [--from NAME] [--dry-run] [--force] [--no-scripts]

  PATH          The old site's folder, or the top of its repository
  --from        ${NAMES.join(", ")}
  --dry-run     Print the report, and write nothing
  --force       Replace content other than the untouched samples
  --no-scripts  Leave the old site's components and expressions as comments`;

/** In a terminal a step counts up in place. Elsewhere it is one line. */
function progress(): (step: string, done?: number, total?: number) => void {
  let [last, shownAt] = ["", 0];
  return (step, done, total) => {
    if (!process.stdout.isTTY || done === undefined) {
      if (step !== last) console.log(total === undefined ? step : `${step} (${total})`);
    } else if (done === total || Date.now() - shownAt > 100) {
      process.stdout.write(`\r${step} (${done} of ${total})${done === total ? "\n" : ""}`);
      shownAt = Date.now();
    }
    last = step;
  };
}

function readArguments() {
  const flag = { type: "boolean" } as const;
  try {
    return parseArgs({
      allowPositionals: true,
      options: { from: { type: "string" }, "dry-run": flag, force: flag, "no-scripts": flag, help: flag },
    });
  } catch (error) {
    throw new Refusal(`${messageOf(error).split(". ")[0]}.\n\n${USAGE}`);
  }
}

/** Yarn 1 installs a copy of the plugin, and its own folder then finds the YAML parser of another package. */
function refuseCopiedPlugin(): void {
  const yaml: object = createRequire(resolve(__dirname, "../../plugins/gatsby-plugin-docs-navigation/bin.js"))("yaml");
  if (!("isMap" in yaml))
    throw new Refusal(
      'The plugin\'s folder lacks its packages. In package.json, set the dependency "gatsby-plugin-docs-navigation" to "*", and install again.',
    );
}

async function main(): Promise<number> {
  const { values, positionals } = readArguments();
  if (values.help) return (console.log(USAGE), 0);
  if (positionals.length !== 1) throw new Refusal(USAGE);
  refuseCopiedPlugin();
  // npm keeps these for itself when they stand before the "--".
  const isDry = values["dry-run"] ?? process.env.npm_config_dry_run === "true";
  const outcome = await importSite({
    // npm runs a script in the site's folder, wherever the command was typed.
    path: resolve(process.env.npm_lifecycle_event === "import" ? (process.env.INIT_CWD ?? "") : "", positionals[0]!),
    site: ".",
    from: values.from,
    isDry,
    isForced: values.force,
    keepsScripts: !values["no-scripts"],
    onProgress: progress(),
    onStage(stage) {
      process.once("exit", () => stage.remove());
      for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(130));
    },
  });
  console.log(`\n${isDry ? `${reportOf(outcome)}\n` : ""}${summaryOf(outcome, isDry)}`);
  return outcome.errors.length > 0 ? 1 : 0;
}

// A reader that has had enough, such as `head`, must not end the import.
process.stdout.on("error", () => {});

main().then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    console.error(
      error instanceof Refusal
        ? error.message
        : `The import failed, and the site is as it was.\n${error instanceof Error ? error.stack : error}`,
    );
    process.exitCode = 2;
  },
);
