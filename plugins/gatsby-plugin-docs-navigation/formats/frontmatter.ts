import { parse as parseToml, TomlError } from "smol-toml";
import { messageOf, type Problems } from "../base/problems";
import { readYaml, type LocatedFields } from "./yaml";

export interface SplitText extends LocatedFields {
  /** The text with its frontmatter blanked, so that line numbers still hold. */
  body: string;
}

function readToml(source: string, file: string, line: number, problems: Problems): LocatedFields | undefined {
  try {
    const keys = source.split("\n").map((text, index) => [/^\w*/.exec(text)![0].toLowerCase(), line + index] as const);
    return { fields: JSON.parse(JSON.stringify(parseToml(source))), lines: new Map(keys) };
  } catch (error) {
    const place = { file, line: line + (error instanceof TomlError ? error.line - 1 : 0) };
    const fault = `The TOML cannot be read: ${messageOf(error).split("\n")[0]}.`;
    return void problems.error(place, fault, 'Write each line as key = "value".');
  }
}

/** Separates YAML or TOML frontmatter from the Markdown below it. */
export function splitFrontmatter(text: string, file: string, problems: Problems): SplitText {
  const none: LocatedFields = { fields: {}, lines: new Map() };
  const lines = text.split("\n");
  const first = lines.findIndex((line) => line.trim() !== "");
  const [, fence, language = ""] = /^ {0,3}(---|\+\+\+)[ \t]*([a-z]*)$/i.exec(lines[first]?.trimEnd() ?? "") ?? [];
  if (!fence || !/^(|ya?ml|json|toml|js|javascript|coffee(script)?|cson)$/i.test(language))
    return { ...none, body: text };

  const closes = (line: string) => line.trimEnd() === fence || (fence === "---" && line.trimEnd() === "...");
  const last = lines.findIndex((line, index) => index > first && closes(line));
  const inner = lines.slice(first + 1, last < 0 ? first + 2 : last);
  const hasKeys = inner.some((line) => /^\s*(\{|["']?[\p{L}_][\p{L}\p{N}_.-]*["']?\s*(:(?!\/\/)|=))/u.test(line));
  const isEmpty = last >= 0 && first === 0 && inner.every((line) => /^\s*(#|$)/.test(line));
  // Otherwise the dashes are a rule at the top of the page.
  if (!hasKeys && !isEmpty && !language) return { ...none, body: text };

  const opening = { file, line: first + 1 };
  if (last < 0) {
    problems.error(opening, "The frontmatter has no end.", `Add a line with "${fence}" after its last key.`);
    return { ...none, body: "" };
  }
  const body = "\n".repeat(last + 1) + lines.slice(last + 1).join("\n");
  const source = inner.join("\n");
  if (fence === "+++" || /toml/i.test(language))
    return { ...(readToml(source, file, first + 2, problems) ?? none), body };
  if (/^(|ya?ml|json)$/i.test(language))
    return { ...(readYaml(source, { file, line: first + 2 }, problems) ?? none), body };
  problems.warn(opening, `Frontmatter in "${language}" is never run, so its keys have no effect.`, "Write it as YAML.");
  return { ...none, body };
}
