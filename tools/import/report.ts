import type { Place } from "gatsby-plugin-docs-navigation/tools";
import { MEASURES, type Comparison } from "./built/compare";
import { COPY_KINDS, type Copy, type CopyKind } from "./built/copies";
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
  /** Set when the old site's build was given. */
  comparison?: Comparison;
  /** What was taken from that build, beside the sources. */
  copies?: Copy[];
  /** How to make that build, and the folder that it is then in. */
  toBuild?: { command: string; output: string };
}

/** With the old build, what code or another tool made is among the copies, or among the pages that differ. */
const isSettled = (kind: Kind, { comparison, copies = [] }: Outcome) =>
  kind === "code" ? comparison : kind === "elsewhere" && copies.some((copy) => copy.kind === "folder");
const kindsIn = (outcome: Outcome) =>
  (Object.keys(KINDS) as Kind[]).filter((kind) => outcome.findings.of(kind).length > 0 && !isSettled(kind, outcome));
export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** One line, in a code span, so that the old site's text stays text. */
function quoted(text: string, most = 300): string {
  const line = text.replace(/\s+/g, " ").trim();
  const ticks = "`".repeat((line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1);
  const short = line.length > most ? `${line.slice(0, most - 1)}…` : line;
  return ticks.length > 1 ? `${ticks} ${short} ${ticks}` : ticks + short + ticks;
}

/** Rounded down, so that only all is 100%. */
const figuresOf = ({ figures }: Comparison) =>
  MEASURES.filter((name) => figures[name].all > 0).map((name) => {
    const { all, kept } = figures[name];
    return { name, all, kept, share: `${Math.floor((kept * 1000) / all) / 10}%` };
  });

const EXAMPLES = 5;

function differencesOf({ differences }: Comparison): string[] {
  const pages = differences.map(({ url, file, faults }) => {
    const lines = faults.map(([what, examples]) => {
      const shown = examples.slice(0, EXAMPLES).map((example) => quoted(example, 80));
      const more = examples.length > EXAMPLES ? ` and ${examples.length - EXAMPLES} more` : "";
      return `\n  - ${what}${shown.length > 0 ? ": " : ""}${shown.join(", ")}${more}`;
    });
    return `- ${quoted(url)}${file ? `, now ${file}` : ""}${lines.join("")}`;
  });
  const advice = "Each is named by its old URL. Open it beside the old page, and add what readers would miss.";
  return pages.length > 0
    ? [`## Pages that differ from the old build (${pages.length})`, advice, pages.join("\n")]
    : [];
}

function comparisonOf(comparison: Comparison): string[] {
  const rows = figuresOf(comparison).map(({ name, all, kept, share }) => `| ${name} | ${all} | ${kept} | ${share} |`);
  const { indexes } = comparison;
  const unanswered = `These search pages and generated indexes are in no figure, and do not answer here: ${indexes.map((url) => quoted(url)).join(", ")}.`;
  return [
    "## Compared with the old build",
    ["| | There | Here too | |", "| --- | --- | --- | --- |", ...rows].join("\n"),
    ...(indexes.length > 0 ? [unanswered] : []),
    ...differencesOf(comparison),
  ];
}

const listOf = (all: (Place & { what: string })[]) =>
  all.map(({ file, line, what }) => `- ${file}:${line} ${quoted(what)}`).join("\n");

function copiesOf(copies: Copy[]): string[] {
  const kinds = (Object.keys(COPY_KINDS) as CopyKind[]).flatMap((kind) => {
    const [all, [title, advice]] = [copies.filter((copy) => copy.kind === kind), COPY_KINDS[kind]];
    return all.length > 0 ? [`### ${title} (${all.length})`, advice, listOf(all)] : [];
  });
  const start = "Readers see these as before, but none of them follows its source any longer.";
  return copies.length > 0 ? [`## Copies from the old build (${copies.length})`, start, ...kinds] : [];
}

export function reportOf(outcome: Outcome): string {
  const { generator, folder, findings, comparison, copies = [] } = outcome;
  const sections = kindsIn(outcome).map((kind) => {
    const all = findings.of(kind);
    const [title, advice] = KINDS[kind];
    return `## ${title} (${all.length})\n\n${advice}\n\n${listOf(all)}`;
  });
  sections.push(...copiesOf(copies), ...(comparison ? comparisonOf(comparison) : []));
  const start = `From the ${generator} site in ${quoted(folder)}. Paths are from this folder. Delete this file when you are done with it.`;
  return `${["# What the import left", start, ...(sections.length > 0 ? sections : ["Nothing."])].join("\n\n")}\n`;
}

/** What the old build shows, or how to get it. */
function proofOf({ comparison, toBuild }: Outcome): string | undefined {
  if (!comparison)
    return (
      toBuild &&
      `Only the sources were read, so what code wrote may be missing unnoticed. To check and complete every page, run "${toBuild.command}" in the old project, and import again with --force --built ${toBuild.output.replace(/.*\s.*/, '"$&"')}`
    );
  const lines = figuresOf(comparison).map(
    ({ name, all, kept, share }) => `  ${share.padStart(5)}  ${name} (${kept} of ${all})`,
  );
  if (comparison.unseen > 0)
    lines.push(
      `Of the missing words, ${comparison.unseen} are on pages whose components run here, and may draw them. Only a build shows that.`,
    );
  return `Of the old build, this site has:\n${lines.join("\n")}`;
}

export function summaryOf(outcome: Outcome, isDry: boolean): string {
  const { generator, pages, editions, files, prefix, findings, errors, comparison, toBuild } = outcome;
  const converted = [...findings.converted].sort(([, a], [, b]) => b - a).map(([what, number]) => `${what} ${number}`);
  const left = [
    ...kindsIn(outcome).map((kind) => [findings.of(kind).length, KINDS[kind][0]] as const),
    [outcome.copies?.length ?? 0, "Copies from the old build"] as const,
    [comparison?.differences.length ?? 0, "Pages that differ from the old build"] as const,
  ].flatMap(([number, title]) => (number > 0 ? `  ${String(number).padStart(5)}  ${title}` : []));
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
      : (comparison ?? !toBuild) && "Nothing is left to do by hand.",
    proofOf(outcome),
    grave.length > 0 && grave.join("\n"),
    errors.length > 0 && `These stop a build:\n${errors.join("\n")}`,
    prefix && `The site lies under ${prefix}, so build it with "npm run build -- --prefix-paths".`,
    isDry ? "Nothing was written. To import, run the command again without --dry-run." : "Next: npm run develop",
  ]
    .filter(Boolean)
    .join("\n\n");
}
