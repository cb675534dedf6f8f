// Reads the files that pages include.
import { readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { LIMITS } from "../base/limits";
import { didYouMean } from "../base/nearest";
import { relativePath } from "../base/paths";
import { messageOf, Problems } from "../base/problems";
import { decode } from "../formats/decode";
import { splitFrontmatter } from "../formats/frontmatter";
import type { Loader } from "../markdown/includes/includes";
import type { Disk } from "./disk";
import type { Publishing } from "./publishing";
import type { Root } from "./types";

export class Includes {
  /** The files that were asked for, found or not, to watch. */
  readonly inputs = new Set<string>();

  constructor(
    private readonly site: string,
    private readonly publishing: Publishing,
    private readonly disk: Disk,
    private readonly problems: Problems,
  ) {}

  private refusal(path: string): [fault: string, repair: string] | undefined {
    const objection = this.publishing.refusal(path, "text");
    if (objection) return [objection.fault, objection.repair];
    const facts = statSync(path);
    if (!facts.isFile()) return ["it is no file", "Name a file in it."];
    return facts.size > LIMITS.fileBytes
      ? [
          `it has ${facts.size} bytes, and the limit is ${LIMITS.fileBytes}`,
          "Move the part that you need into a smaller file.",
        ]
      : undefined;
  }

  loader(root: Root): Loader {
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
