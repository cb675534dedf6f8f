import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { SCENARIOS } from "./scenarios";

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { runs: { type: "string", default: "3" }, docs: { type: "string", multiple: true, default: [] } },
    allowPositionals: true,
  });
  const names = positionals.length > 0 ? positionals : Object.keys(SCENARIOS);
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1 || names.some((name) => !Object.hasOwn(SCENARIOS, name))) {
    throw new Error(`Usage: npm run bench -- [--runs 3] [--docs PATH]... [${Object.keys(SCENARIOS).join(" | ")}]...`);
  }
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;
  console.log(`${machine}. Median of ${runs} runs, with the range in brackets.`);
  for (const name of names) {
    console.log(`\n${name}`);
    await SCENARIOS[name]!(runs, values.docs);
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
