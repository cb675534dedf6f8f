import { isInside } from "../../base/paths";
import type { Language, Version } from "../../formats/editions";

const join = (...parts: string[]) => parts.filter(Boolean).join("/");

/** `path` without `start`, if it starts so in any letter case. */
const after = (path: string, start: string) =>
  start === "" ? path : isInside(path.toLowerCase(), start) ? path.slice(start.length + 1) : undefined;

/** Where a language and a version stand in a URL: /fr/docs/2.0/x/, if all roots are mounted under /docs/. */
export class Prefixes<
  L extends Pick<Language, "prefix"> = Language,
  V extends Pick<Version, "path" | "status" | "url"> = Version,
> {
  constructor(
    private readonly plan: { languages: L[]; versions: V[] },
    readonly mount: string,
  ) {}

  /** The original has no prefix. The current version has one only when `isPermanent`. */
  pathOf(key: string, language?: L, version?: V, isPermanent = false): string {
    const start = language && language !== this.plan.languages[0] ? language.prefix : "";
    if (!version || (version.status === "current" && !isPermanent)) return join(start, key);
    const rest = after(key, this.mount);
    return rest === undefined ? join(start, version.path, key) : join(start, this.mount, version.path, rest);
  }

  /** Where the URLs of an edition start. */
  of(language?: L, version?: V): string {
    return this.pathOf(version && version.status !== "current" ? this.mount : "", language, version);
  }

  /** What a path without its first slash names. */
  read(path: string): { key: string; language?: L; version?: V } {
    const language = this.plan.languages.find(({ prefix }) => after(path, prefix) !== undefined);
    const rest = after(path, language?.prefix ?? "")!;
    for (const version of this.plan.versions.filter(({ url }) => !url).sort((a, b) => b.path.length - a.path.length)) {
      const [inside, outside] = [after(rest, join(this.mount, version.path)), after(rest, version.path)];
      if (inside !== undefined) return { key: join(this.mount, inside), language, version };
      if (outside !== undefined) return { key: outside, language, version };
    }
    return { key: rest, language };
  }
}
