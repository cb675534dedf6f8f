import { absolutePath } from "gatsby-plugin-docs-navigation/tools";
import { createInterface } from "node:readline";
import { install, managerOf } from "../site/packages";
import { readFlags, Refusal } from "../terminal";
import { getAnswers, type Ask } from "./answers";
import { Draft } from "./draft";
import { currentIdentity } from "./identity";
import { carryOut, plan, shapeFor } from "./plan";
import { summaryOf } from "./summary";

const USAGE = `Usage: npm run setup -- [--title TEXT] [--url ADDRESS] [--accent COLOUR] [--packed] [--yes] [--no-install]

  --title       The site's name
  --url         Where it will be published
  --accent      Any CSS colour. It is made darker or lighter until it can be read.
  --packed      Keep the plugin and the tools as packages, in place of their source
  --yes         Ask nothing. What no flag gives stays as it is.
  --no-install  Leave node_modules and the lock file to a later install`;

/** Takes the answers line by line, so that they may also be piped in. */
async function withQuestions<T>(work: (ask: Ask) => Promise<T>): Promise<T> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const lines = terminal[Symbol.asyncIterator]();
  let isOpen = true;
  terminal.on("close", () => (isOpen = false));
  try {
    return await work(async (question) => {
      terminal.setPrompt(question);
      if (isOpen) terminal.prompt();
      else process.stdout.write(question);
      const { value, done } = await lines.next();
      if (done) throw new Refusal("\nNo answer came, and nothing is changed. To run without questions, add --yes.");
      return value.trim();
    });
  } finally {
    terminal.close();
  }
}

export async function setupCommand(args: string[]): Promise<number> {
  const flags = readFlags(args, {
    texts: ["title", "url", "accent"],
    switches: ["packed", "yes", "no-install"],
    usage: USAGE,
  });
  if (flags.help) return (console.log(USAGE), 0);
  if (flags.positionals.length > 0)
    throw new Refusal(`"${flags.positionals[0]}" belongs to no flag. Put a value with spaces in quotes.\n\n${USAGE}`);

  const site = absolutePath(".");
  const draft = new Draft(site);
  const shape = shapeFor(draft, flags.packed);
  async function agree(ask?: Ask): Promise<void> {
    await plan(draft, await getAnswers(flags, currentIdentity(draft), ask), shape);
    console.log(summaryOf(draft, shape));
    if (ask && !/^y(es)?$/i.test(await ask("\nGo on? (y/N): "))) throw new Refusal("Nothing is changed.");
  }
  await (flags.yes ? agree() : withQuestions(agree));
  carryOut(draft, shape);

  const manager = managerOf(site);
  const isInstalled = !flags["no-install"] && install(site);
  const next = [...(isInstalled ? [] : [`${manager} install`]), `${manager} run develop`].join(" && ");
  const hasFailed = !isInstalled && !flags["no-install"];
  console.log(`\nThe site is set up${hasFailed ? ", but the install failed" : ""}. Next: ${next}`);
  return hasFailed ? 1 : 0;
}
