// The ways in which MkDocs's extensions take in a file. They act on lines before the Markdown, and so inside code too.
import { isExternal, literally, PAGE_EXTENSION } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { stringsOf } from "../../old/data";
import { linkBetween } from "../../old/pages";
import type { Conversion } from "../../text/conversion";
import { indent } from "../../text/edits";
import {
  findIncluded,
  languageOf,
  linesBetween,
  snippet,
  withoutFrontmatter,
  type Included,
} from "../../text/includes";
import { keptInclude } from "../../text/kept-includes";
import { surroundingsIn, type Surroundings } from "../../text/surroundings";
import { argumentsOf } from "../../text/tags";
import { codeInfo, fence } from "../../text/write";
import type { Config } from "./config";

const SCISSORS = /^([ \t>]*)(;*)-+8<-+(?:[ \t]+(["'])(.+?)\3[ \t]*|[ \t]*\n([^]*?)\n[ \t>]*-+8<-+[ \t]*)$/gm;
const SECTION = /-+8<-+\s+\[(start|end):/;
const OTHERS = /^([ \t]*)(?:\{!>?\s*(\S+?)\s*!\}|\{\*\s+(\S+)(.*?)\*\})[ \t]*$/gm;
const OF_PLUGIN = /^([ \t]*)\{%-?\s*include(-markdown)?\s+((?:(?!%\})[^])*?)-?%\}[ \t]*$/gm;
/** In code, what the plugin would show as it is. */
const NEEDS_WORK = /8<|\(\d+\)!|^\s*\{[!*%]/m;

/** Gives what stands around a directive of the page itself. What it takes in may land anywhere, so there all is pasted. */
function placesIn(text: string, above: string[]) {
  const around = above.length === 1 ? surroundingsIn(text) : undefined;
  return (directive: string, prefix: string, at: number) => around?.(at + prefix.length, at + directive.length);
}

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

  private keep(found: Included, place: Surroundings | undefined, how: Parameters<typeof keptInclude>[3]) {
    // By itself the file would go through Jinja without the page's values.
    const differs = place?.language === undefined ? /\[(start|end):|\{[{%]/ : NEEDS_WORK;
    return place && !differs.test(found.text) ? keptInclude(found, place, this.conversion, how) : undefined;
  }

  /** `name` is a path, with lines or a section after a colon. */
  private take(name: string, directive: string, above: string[], place?: Surroundings): string {
    if (isExternal(name) && name.includes("//"))
      return this.conversion.leave("include", directive, "nothing is fetched");
    const [, path = "", part = ""] = /^([^:]*):?(.*)$/.exec(name.trim())!;
    const found = findIncluded(this.paths(path), directive, this.conversion, above);
    if (typeof found === "string") return found;
    const lines = /^\d*:\d*$/.test(part) ? `{${part.replace(":", ",")}}` : part && undefined;
    const kept = lines !== undefined && this.keep(found, place, { lines });
    if (kept) return kept;
    const mark = (side: string) => `-+8<-+\\s+\\[${side}:\\s*${literally(part)}\\s*\\]`;
    const text = /^[\d:,]*$/.test(part)
      ? part
          .split(",")
          .map((range) => linesBetween(found.text, ...range.split(":").map((line) => Number(line) || undefined)))
          .join("\n")
      : new RegExp(`${mark("start")}.*\\n([^]*?)(?:\\n.*${mark("end")}|$)`).exec(found.text)?.[1];
    if (text === undefined) return this.conversion.leave("include", directive, `the file has no section "${part}"`);
    const shown = text.split("\n").filter((line) => !SECTION.test(line));
    return this.expand(shown.join("\n"), [...above, found.file]);
  }

  /** The plugin include-markdown, which also mends the links of what it takes in. */
  private include(isMarkdown: boolean, rest: string, directive: string, above: string[], place?: Surroundings): string {
    const { 0: path = "", start, end, "heading-offset": offset } = argumentsOf(rest);
    const { file } = this.conversion.page;
    const found = findIncluded(
      [posix.join(posix.dirname(file), path), ...this.paths(path)],
      directive,
      this.conversion,
      above,
    );
    if (typeof found === "string") return found;
    const kept = !rest.includes("=") && this.keep(found, place, { mendsLinks: isMarkdown });
    if (kept) return kept;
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
    return this.ofPlugin(text.trim(), [...above, found.file]);
  }

  ofPlugin(text: string, above = [this.conversion.page.file]): string {
    const placeOf = placesIn(text, above);
    return text.replace(
      OF_PLUGIN,
      (directive, prefix: string, ofMarkdown: string | undefined, rest: string, at: number) =>
        prefix +
        indent(
          this.include(Boolean(ofMarkdown), rest, directive.trim(), above, placeOf(directive, prefix, at)),
          prefix,
        ),
    );
  }

  expand(text: string, above = [this.conversion.page.file]): string {
    return /8<|\{[!*]/.test(text) ? this.others(this.scissors(text, above), above) : text;
  }

  private scissors(text: string, above: string[]): string {
    const placeOf = placesIn(text, above);
    return text.replace(
      SCISSORS,
      (
        directive,
        prefix: string,
        escape: string,
        _,
        name: string | undefined,
        names: string | undefined,
        at: number,
      ) => {
        if (escape) return directive.replace(";", "");
        const all = name
          ? [name]
          : names!
              .split("\n")
              .map((line) => line.replace(/^[\s>]+/, ""))
              .filter((line) => !line.startsWith(";"));
        const place = all.length === 1 ? placeOf(directive, prefix, at) : undefined;
        const texts = all.map((each) => each && this.take(each, directive.slice(prefix.length), above, place));
        return prefix + indent(texts.join("\n"), prefix);
      },
    );
  }

  private others(text: string, above: string[]): string {
    const placeOf = placesIn(text, above);
    return text.replace(
      OTHERS,
      (directive, prefix: string, plain: string | undefined, code: string, options: string, at: number) => {
        const source = directive.trim();
        if (plain)
          return this.hasIncludes
            ? prefix + indent(this.take(plain, source, above, placeOf(directive, prefix, at)), prefix)
            : directive;
        if (!/\.\w+$/.test(code)) return directive;
        const marked = /hl\[([^\]]*)\]/.exec(options)?.[1]?.replaceAll(":", "-");
        const language = languageOf(code);
        // It made a fence of its own.
        const place =
          above.length === 1
            ? surroundingsIn(fence(language, "x"))(language.length + 4, language.length + 5)
            : undefined;
        const own = this.take(code, source, above, place);
        return prefix + indent(own.startsWith("\ufdd8") ? own : fence(codeInfo(language, { marked }), own), prefix);
      },
    );
  }

  private get hasIncludes(): boolean {
    return [...this.config.extensions.keys()].some((name) => name.includes("include"));
  }

  /** For a block whose code is nothing but one whole file. */
  asSnippet(info: string, code: string): string | undefined {
    const [, cut, marked] = /^-+8<-+ +["']([^:"']+)["']$|^\{!>?\s*(\S+?)\s*!\}$/.exec(code.trim()) ?? [];
    const path = cut ?? (this.hasIncludes ? marked : undefined);
    const file = path && this.conversion.repository.find(...this.paths(path));
    const text = file && !PAGE_EXTENSION.test(file) ? this.conversion.repository.text(file) : undefined;
    const result = text && !NEEDS_WORK.test(text) ? snippet(this.conversion, file!, info || "text") : undefined;
    return result && this.conversion.did("includes", result);
  }
}
