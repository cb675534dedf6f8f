// What a page may include. Its text is published, so it must not reach secrets, or the rest of the machine.
import { readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { LIMITS } from "../base/limits";
import { didYouMean } from "../base/nearest";
import { foldersUp, isInside, relativePath } from "../base/paths";
import { messageOf, Problems } from "../base/problems";
import { decode } from "../formats/decode";
import { splitFrontmatter } from "../formats/frontmatter";
import { expandIncludes, mayInclude, type Loader } from "../markdown/includes/includes";
import type { Expansion } from "../markdown/types";
import { realPath, type Disk } from "./disk";
import { ignoredPaths, repositoryOf } from "./git";
import type { Checkout, Root, Source } from "./types";

export const SECRET = /(^|\/)(\.git(\/|$)|\.env[^/]*$|[^/]*\.env$)/i;

export class Includes {
  /** The files that were asked for, found or not, to watch. */
  readonly inputs = new Set<string>();
  private readonly ignored = new Map<string, Set<string>>();
  private allowed?: string[];

  constructor(
    private readonly site: string,
    private readonly roots: Root[],
    private readonly disk: Disk,
    private readonly problems: Problems,
    private readonly checkout?: Checkout,
  ) {}

  /** Undefined for a file without includes. */
  expand(bytes: Buffer, source: Source): Expansion | undefined {
    // Zero bytes may be a wide encoding.
    if (!bytes.includes(0) && !bytes.includes("@include:") && !bytes.includes("<<<")) return undefined;
    const { body } = splitFrontmatter(decode(bytes, source.file, new Problems()) ?? "", source.file, new Problems());
    return mayInclude(body)
      ? expandIncludes(body, { path: source.path, file: source.file }, this.loader(source.root))
      : undefined;
  }

  private isIgnored(path: string): boolean {
    const repository = repositoryOf(posix.dirname(path));
    if (!repository) return false;
    if (!this.ignored.has(repository)) this.ignored.set(repository, ignoredPaths(repository));
    const ignored = this.ignored.get(repository)!;
    if (foldersUp(posix.relative(repository, path)).some((part) => ignored.has(part))) return true;
    // A repository may lie in a folder that the site's own ignores.
    return repository !== this.allowed![0] && isInside(repository, this.allowed![0]!) && this.isIgnored(repository);
  }

  private refusal(path: string): [fault: string, repair: string] | undefined {
    this.allowed ??= [
      this.checkout?.folder ?? repositoryOf(realPath(this.site)) ?? this.site,
      ...this.roots.map((root) => root.path),
    ].map(realPath);
    const real = realPath(path);
    const top = this.allowed.find((folder) => isInside(real, folder));
    if (!top) return ["it lies outside the repository and the roots", "Copy it into the repository."];
    if (SECRET.test(real.slice(top.length)) || SECRET.test(posix.basename(path)))
      return ["it may hold secrets", "Copy what readers need into another file."];
    if (!this.checkout && this.isIgnored(real))
      return ["git ignores it", "Commit it, or copy what readers need into another file."];
    const facts = statSync(real);
    if (!facts.isFile()) return ["it is no file", "Name a file in it."];
    return facts.size > LIMITS.fileBytes
      ? [
          `it has ${facts.size} bytes, and the limit is ${LIMITS.fileBytes}`,
          "Move the part that you need into a smaller file.",
        ]
      : undefined;
  }

  private loader(root: Root): Loader {
    return (written, from) => {
      const name = written.replaceAll("\\", "/");
      const bases = name.startsWith("@") ? [root.path, posix.dirname(root.path)] : [posix.dirname(from.path)];
      const wanted = bases.map((base) => posix.join(base, name.replace(/^@/, "")));
      for (const each of wanted) this.inputs.add(each);
      const path =
        wanted.map((each) => this.disk.find(each)).find(Boolean) ?? wanted.find((each) => this.disk.exists(each));
      if (!path) {
        const match = this.problems.nearest(posix.basename(name), this.disk.list(posix.dirname(wanted[0]!)));
        return {
          fault: "there is no such file",
          repair: didYouMean(match && name.replace(/[^/]*$/, () => match), "Correct the path."),
        };
      }
      try {
        const [fault, repair = ""] = this.refusal(path) ?? [];
        if (fault) return { fault, repair };
        this.inputs.add(path);
        const file = relativePath(this.site, path);
        const text = this.problems.leniently(() => decode(readFileSync(path), file, this.problems));
        if (text === undefined) return { fault: "it is not text", repair: "Link to it, or show it as an image." };
        return { path, file, text, body: splitFrontmatter(text, file, new Problems()).body || text };
      } catch (error) {
        return { fault: messageOf(error).split(",")[0]!, repair: "Check its permissions." };
      }
    };
  }
}
