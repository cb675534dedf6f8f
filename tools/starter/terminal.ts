// What both commands need of their arguments and their output.
import { messageOf } from "gatsby-plugin-docs-navigation/tools";
import { parseArgs } from "node:util";

/** Ends a command with its message alone, before the site is changed. */
export class Refusal extends Error {}

/** What npm gives for a flag whose value it has left among the other arguments. */
const NO_VALUE = "true";

/** Without a "--" before them, npm keeps the flags for itself and passes them on as variables. */
export function readFlags<Text extends string, Switch extends string>(
  args: string[],
  { texts, switches, usage }: { texts: Text[]; switches: Switch[]; usage: string },
  env = process.env,
) {
  const options = Object.fromEntries([
    ...texts.map((name) => [name, { type: "string" }]),
    ...[...switches, "help"].map((name) => [name, { type: "boolean" }]),
  ]);
  let parsed: { values: Record<string, unknown>; positionals: string[] };
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new Refusal(`${messageOf(error).split(/\.\s/)[0]}.\n\n${usage}`);
  }
  const { values, positionals } = parsed;
  const kept = (name: string) => env[`npm_config_${name.replaceAll("-", "_")}`];
  for (const name of texts.filter((each) => values[each] === undefined)) {
    if (kept(name) === NO_VALUE)
      throw new Refusal(`npm has parted --${name} from its value. Put "--" before the arguments.\n\n${usage}`);
    values[name] = kept(name);
  }
  // For npm, --no-install sets "install" to false, which it writes as nothing.
  for (const name of switches)
    values[name] ??= name.startsWith("no-") ? kept(name.slice(3)) === "" : kept(name) === "true";
  return { positionals, ...(values as { [name in Text]?: string } & { [name in Switch | "help"]: boolean }) };
}

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

/** A heading over its items, or nothing if there are none. */
export const section = (heading: string, items: string[]): string[] =>
  items.length > 0 ? ["", heading, ...items.map((item) => `  ${item}`)] : [];
