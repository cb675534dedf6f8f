import { KINDS, type Findings, type Kind } from "./old/findings";

export const REPORT = "import-report.md";

export interface Outcome {
  generator: string;
  /** The old site's folder, from the new one. */
  folder: string;
  pages: number;
  editions: number;
  files: number;
  prefix: string;
  findings: Findings;
  /** What would stop a build. */
  errors: string[];
}

const kindsIn = (findings: Findings) => (Object.keys(KINDS) as Kind[]).filter((kind) => findings.of(kind).length > 0);
export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** One line, in a code span, so that the old site's text stays text. */
function quoted(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  const ticks = "`".repeat((line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1);
  const short = line.length > 300 ? `${line.slice(0, 299)}…` : line;
  return ticks.length > 1 ? `${ticks} ${short} ${ticks}` : ticks + short + ticks;
}

export function reportOf({ generator, folder, findings }: Outcome): string {
  const sections = kindsIn(findings).map((kind) => {
    const all = findings.of(kind);
    const [title, advice] = KINDS[kind];
    return `## ${title} (${all.length})\n\n${advice}\n\n${all.map(({ file, line, what }) => `- ${file}:${line} ${quoted(what)}`).join("\n")}`;
  });
  const start = `From the ${generator} site in ${quoted(folder)}. Paths are from this folder. Delete this file when you are done with it.`;
  return `${["# What the import left", start, ...(sections.length > 0 ? sections : ["Nothing."])].join("\n\n")}\n`;
}

export function summaryOf(
  { generator, pages, editions, files, prefix, findings, errors }: Outcome,
  isDry: boolean,
): string {
  const converted = [...findings.converted].sort(([, a], [, b]) => b - a).map(([what, number]) => `${what} ${number}`);
  const left = kindsIn(findings).map((kind) => `  ${String(findings.of(kind).length).padStart(5)}  ${KINDS[kind][0]}`);
  // These change what is imported at all, so they are not left to the report.
  const grave = (["configuration", "entry"] as const).flatMap((kind) =>
    findings
      .of(kind)
      .slice(0, 5)
      .map(({ file, line, what }) => `${file}:${line}  ${what}`),
  );
  return [
    `${isDry ? "Would import" : "Imported"} ${count(pages, "page")}${editions > 1 ? ` in ${editions} editions` : ""} and ${count(files, "other file")} from ${generator}.`,
    converted.length > 0 && `Converted: ${converted.join(", ")}.`,
    left.length > 0
      ? `Left for you${isDry ? "" : `, each with its file and line in ${REPORT}`}:\n${left.join("\n")}`
      : "Nothing is left to do by hand.",
    grave.length > 0 && grave.join("\n"),
    errors.length > 0 && `These stop a build:\n${errors.join("\n")}`,
    prefix && `The site lies under ${prefix}, so build it with "npm run build -- --prefix-paths".`,
    isDry ? "Nothing was written. To import, run the command again without --dry-run." : "Next: npm run develop",
  ]
    .filter(Boolean)
    .join("\n\n");
}
