// The variables of one edition, and what its files make of them.
import { readFileSync } from "node:fs";
import { didYouMean } from "../../base/nearest";
import { Problems } from "../../base/problems";
import { decode } from "../../formats/decode";
import type { Language, Plan, Version } from "../../formats/editions";
import { splitFrontmatter } from "../../formats/frontmatter";
import { overridden, readPageVariables, type Values } from "../../formats/variables";
import { conditionNames, type Facts } from "../../markdown/variables/conditions";
import { namesIn, type Meaning, type Meanings } from "../../markdown/variables/marks";
import type { Source } from "../types";
import type { VariablesFile } from "./file";

/** Any two names of a letter or two are near each other. */
const editsAllowed = ({ length }: string) => Math.min(2, Math.floor(length / 3));

function textAt({ path, file }: Source): string {
  try {
    return decode(readFileSync(path), file, new Problems()) ?? "";
  } catch {
    return ""; // It is reported when it is read as a page.
  }
}

export class Scope {
  private readonly values: Values;
  /** Whether braces mean nothing, in any edition, in a file that has no variables of its own. */
  readonly isEmpty: boolean;
  private readonly ofEditions: Values[];
  private survey?: { declared: Set<string>; isInUse: boolean };

  constructor(
    private readonly file: VariablesFile | undefined,
    private readonly edition: { plan?: Plan; version?: Version; language?: Language; pages: Source[] },
    private readonly problems: Problems,
  ) {
    this.values = overridden(file?.values, edition.version?.variables, edition.language?.variables);
    const { languages = [], versions = [] } = edition.plan ?? {};
    this.ofEditions = [...languages, ...versions].map(({ variables }) => variables);
    this.isEmpty = !file && this.ofEditions.every(({ size }) => size === 0);
  }

  private want(name: string): void {
    if (this.file?.heldBack.length && this.file.mentions(name))
      for (const problem of this.file.heldBack) this.problems.advise(problem, problem.fault, problem.repair);
  }

  private meaningOf(name: string, values: Values): Meaning | undefined {
    const value = values.get(name);
    if (typeof value === "string") return { text: value };
    this.want(name);
    const texts = [...values].flatMap(([each, text]) => (typeof text === "string" ? each : []));
    const inner = texts.find((each) => each.startsWith(`${name}.`));
    const match = inner ?? this.problems.nearest(name, texts, editsAllowed(name));
    const isElsewhere = this.ofEditions.some((other) => other.has(name));
    if (value === undefined && !match && !isElsewhere && !values.has(name.split(".")[0]!)) return undefined;
    const fault = value === undefined ? `There is no variable "${name}"` : `The variable "${name}" has no text`;
    const repair = didYouMean(value === false ? undefined : match, "Give it a value in variables.ts.");
    return { doubt: [`${fault}, so the braces are shown.`, repair] };
  }

  /** Only these reach the document, so a change to any other variable does not have it read again. */
  meaningsIn(text: string, own: Values, isMdx: boolean): Meanings | undefined {
    const values = overridden(this.values, own);
    const meanings = new Map<string, Meaning>();
    for (const name of namesIn(text)) {
      // MDX would take the braces of another name for JavaScript.
      const meaning = this.meaningOf(name, values) ?? (isMdx && values.size > 0 ? {} : undefined);
      if (meaning) meanings.set(name, meaning);
    }
    return meanings.size > 0 ? meanings : undefined;
  }

  /** The names that any edition or page defines, and whether a page uses one. Only an undefined name in a condition asks. */
  private surveyPages(): NonNullable<Scope["survey"]> {
    const declared = new Set([this.values, ...this.ofEditions].flatMap((values) => [...values.keys()]));
    const used: string[] = [];
    for (const source of this.edition.pages) {
      const text = textAt(source);
      used.push(...namesIn(text), ...new Set(conditionNames(text)));
      if (/variables/i.test(text))
        for (const name of readPageVariables(splitFrontmatter(text, source.file, new Problems()), text).keys())
          declared.add(name);
    }
    return { declared, isInUse: used.some((name) => declared.has(name)) };
  }

  factsFor(own: Values): Facts {
    const values = overridden(this.values, own);
    const survey = () => (this.survey ??= this.surveyPages());
    const isDeclared = (name: string) => values.has(name) || survey().declared.has(name);
    const nearest = (name: string) => this.problems.nearest(name, survey().declared, editsAllowed(name));
    return {
      isMeant: (name) => isDeclared(name) || survey().isInUse || Boolean(this.file?.mentions(name) || nearest(name)),
      valueOf: (name) => values.get(name) ?? (this.want(name), false),
      doubtOf: (name) =>
        isDeclared(name) ? undefined : didYouMean(nearest(name), "Define it in variables.ts, if only as false."),
    };
  }
}
