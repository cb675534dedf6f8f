// The command's arguments. Without a "--" before them, npm keeps the flags for itself and passes them on as variables.
import { messageOf } from "gatsby-plugin-docs-navigation/tools";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { NAMES } from "./detect";
import type { Request } from "./import";
import { Refusal } from "./old/findings";

const SOURCES = [...NAMES, "html"];

export const USAGE = `Usage: npm run import -- PATH [--built DIR] [--from NAME] [--dry-run] [--force] [--no-scripts] [--take PATH]

  PATH          The old site's folder, the top of its repository, or a folder of built HTML
  --built       The folder that the old site's build wrote, to check and complete the pages with
  --from        ${SOURCES.join(", ")}
  --dry-run     Print the report, and write nothing
  --force       Replace content other than the untouched samples
  --no-scripts  Leave the old site's components and expressions as comments
  --take        A file or folder to take although it looks private. May be repeated.`;

function parse(args: string[]) {
  const flag = { type: "boolean" } as const;
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        built: { type: "string" },
        from: { type: "string" },
        take: { type: "string", multiple: true },
        "dry-run": flag,
        force: flag,
        "no-scripts": flag,
        help: flag,
      },
    });
  } catch (error) {
    throw new Refusal(`${messageOf(error).split(". ")[0]}.\n\n${USAGE}`);
  }
}

/** What npm gives for a flag whose value it has left among the other arguments. */
const NO_VALUE = "true";

/** Undefined when only the usage is wanted. */
export function readFlags(args: string[], env: NodeJS.ProcessEnv): Omit<Request, "site"> | undefined {
  const { values, positionals } = parse(args);
  if (values.help) return undefined;
  const isNpmScript = env.npm_lifecycle_event === "import";
  const kept = (name: string) => env[`npm_config_${name}`];

  let from = values.from ?? kept("from");
  if (from === NO_VALUE) {
    const at = positionals.findLastIndex((each) => SOURCES.includes(each.toLowerCase()));
    if (at < 0 || positionals.length < 2) throw new Refusal(`--from needs the name of a generator.\n\n${USAGE}`);
    [from] = positionals.splice(at, 1);
  }
  const taken = values.take ?? kept("take")?.split("\n\n") ?? [];
  if (!values.take && taken.includes(NO_VALUE))
    throw new Refusal(`npm has parted --take from its path. Put "--" before the arguments.\n\n${USAGE}`);
  const built = values.built ?? kept("built");
  if (!values.built && built === NO_VALUE)
    throw new Refusal(`npm has parted --built from its folder. Put "--" before the arguments.\n\n${USAGE}`);
  if (positionals.length !== 1) throw new Refusal(USAGE);

  // npm runs a script in the site's folder, wherever the command was typed.
  const typed = (path: string) => resolve(isNpmScript ? (env.INIT_CWD ?? "") : "", path);
  // For npm, --no-scripts sets "scripts" to false, which it writes as nothing.
  const keepsScripts =
    !values["no-scripts"] && !["", "false"].includes(kept("scripts") ?? "true") && kept("no_scripts") !== "true";
  return {
    path: typed(positionals[0]!),
    built: built === undefined ? undefined : typed(built),
    from,
    allowed: taken.map(typed),
    isDry: values["dry-run"] ?? kept("dry_run") === "true",
    isForced: values.force ?? kept("force") === "true",
    keepsScripts,
  };
}
