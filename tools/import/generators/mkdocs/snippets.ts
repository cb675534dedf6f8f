// The ways in which MkDocs's extensions take in a file. They act on lines before the Markdown, and so inside code too.
import { isExternal, literally, PAGE_EXTENSION } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { stringsOf } from "../../old/data";
import { linkBetween } from "../../old/pages";
import type { Conversion } from "../../text/conversion";
import { indent } from "../../text/edits";
import { findIncluded, languageOf, linesBetween, snippet, withoutFrontmatter } from "../../text/includes";
import { argumentsOf } from "../../text/tags";
import { codeInfo, fence } from "../../text/write";
import type { Config } from "./config";

const SCISSORS = /^([ \t>]*)(;*)-+8<-+(?:[ \t]+(["'])(.+?)\3[ \t]*|[ \t]*\n([^]*?)\n[ \t>]*-+8<-+[ \t]*)$/gm;
const SECTION = /-+8<-+\s+\[(start|end):/;
const OTHERS =
  /^([ \t]*)(?:\{!>?\s*(\S+?)\s*!\}|\{\*\s+(\S+)(.*?)\*\}|\{%-?\s*(include(?:-markdown)?)\s+((?:(?!%\})[^])*?)-?%\})[ \t]*$/gm;

export class Snippets {
  private readonly bases: string[];

  constructor(
    private readonly config: Config,
    private readonly conversion: Conversion,
  ) {
    const given = stringsOf(config.extensions.get("snippets")?.base_path).map((path) =>
      path.replace("$docs_dir", config.docs).replace("$config_dir", config.site),
    );
    // MkDocs looks from where it is run, which is mostly beside its file.
    this.bases = [
      ...given.map((path) => posix.resolve(config.site, path)),
      config.site,
      conversion.repository.top,
      posix.dirname(conversion.page.file),
      config.docs,
    ];
  }

  private paths = (path: string) => this.bases.map((base) => posix.join(base, path));

  /** `name` is a path, with lines or a section after a colon. */
  private take(name: string, directive: string, above: string[]): string {
    if (isExternal(name) && name.includes("//"))
      return this.conversion.leave("include", directive, "nothing is fetched");
    const [, path = "", part = ""] = /^([^:]*):?(.*)$/.exec(name.trim())!;
    const found = findIncluded(this.paths(path), directive, this.conversion, above);
    if (typeof found === "string") return found;
    const mark = (side: string) => `-+8<-+\\s+\\[${side}:\\s*${literally(part)}\\s*\\]`;
    const text = /^[\d:,]*$/.test(part)
      ? part
          .split(",")
          .map((range) => linesBetween(found.text, ...range.split(":").map((line) => Number(line) || undefined)))
          .join("\n")
      : new RegExp(`${mark("start")}.*\\n([^]*?)(?:\\n.*${mark("end")}|$)`).exec(found.text)?.[1];
    if (text === undefined) return this.conversion.leave("include", directive, `the file has no section "${part}"`);
    const lines = text.split("\n").filter((line) => !SECTION.test(line));
    return this.expand(lines.join("\n"), [...above, found.file]);
  }

  /** The plugin include-markdown, which also mends the links of what it takes in. */
  private include(isMarkdown: boolean, rest: string, directive: string, above: string[]): string {
    const { 0: path = "", start, end, "heading-offset": offset } = argumentsOf(rest);
    const { file } = this.conversion.page;
    const found = findIncluded(
      [posix.join(posix.dirname(file), path), ...this.paths(path)],
      directive,
      this.conversion,
      above,
    );
    if (typeof found === "string") return found;
    const after =
      start && found.text.includes(start)
        ? found.text.slice(found.text.indexOf(start) + start.length)
        : withoutFrontmatter(found.text);
    const part = end ? after.split(end)[0]! : after;
    const text = !isMarkdown
      ? part
      : part
          .replace(/^#+(?= )/gm, (marks) => marks + "#".repeat(Math.max(0, Math.min(5, Number(offset) || 0))))
          .replace(/(?<=\]\()(?![a-z]+:|[/#<])([^\s)#]+)/gi, (target) =>
            linkBetween(file, posix.join(posix.dirname(found.file), target)),
          );
    return this.expand(text.trim(), [...above, found.file]);
  }

  expand(text: string, above = [this.conversion.page.file]): string {
    if (!/8<|\{[!*%]/.test(text)) return text;
    return text
      .replace(SCISSORS, (directive, prefix: string, escape: string, _, name?: string, names?: string) => {
        if (escape) return directive.replace(";", "");
        const all = name
          ? [name]
          : names!
              .split("\n")
              .map((line) => line.replace(/^[\s>]+/, ""))
              .filter((line) => !line.startsWith(";"));
        return (
          prefix +
          indent(all.map((each) => each && this.take(each, directive.slice(prefix.length), above)).join("\n"), prefix)
        );
      })
      .replace(
        OTHERS,
        (directive, prefix: string, plain?: string, code?: string, options?: string, tag?: string, rest?: string) => {
          const { extensions, plugins } = this.config;
          const source = directive.trim();
          if (plain)
            return [...extensions.keys()].some((name) => name.includes("include"))
              ? prefix + indent(this.take(plain, source, above), prefix)
              : directive;
          if (tag)
            return plugins.has("include-markdown") || plugins.has("macros")
              ? prefix + indent(this.include(tag !== "include", rest!, source, above), prefix)
              : directive;
          if (!/\.\w+$/.test(code!)) return directive;
          const marked = /hl\[([^\]]*)\]/.exec(options!)?.[1]?.replaceAll(":", "-");
          const own = this.take(code!, source, above);
          return (
            prefix +
            indent(own.startsWith("\ufdd8") ? own : fence(codeInfo(languageOf(code!), { marked }), own), prefix)
          );
        },
      );
  }

  /** For a block whose code is nothing but one whole file. */
  asSnippet(info: string, code: string): string | undefined {
    const path = /^-+8<-+ +["']([^:"']+)["']$/.exec(code.trim())?.[1];
    const file = path && this.conversion.repository.find(...this.paths(path));
    const text = file && !PAGE_EXTENSION.test(file) ? this.conversion.repository.text(file) : undefined;
    const result = text && !/8<|\(\d+\)!/.test(text) ? snippet(this.conversion, file!, info || "text") : undefined;
    return result && this.conversion.did("includes", result);
  }
}
