// The files that one run of a maker reads.
import { statSync } from "node:fs";
import { posix } from "node:path";
import { LIMITS } from "../../base/limits";
import { didYouMean } from "../../base/nearest";
import { absolutePath, relativePath } from "../../base/paths";
import { messageOf, Refusal, type Problems } from "../../base/problems";
import { isExternal } from "../../base/urls";
import { decode } from "../../formats/decode";
import type { Disk } from "../disk";
import type { Content, PageSource } from "../types";
import type { Product } from "./types";

type Shelf = Pick<Content, "site" | "home" | "disk" | "publishing">;

/** A folder counts too, so that the message can say what it is. */
const found = (wanted: string, disk: Disk) => disk.find(wanted) ?? (disk.exists(wanted) ? wanted : undefined);

/** What a product holds of a file: it is stale once this differs. */
export function stampOf(wanted: string, { disk, publishing }: Shelf): string | undefined {
  const path = disk.find(wanted);
  try {
    return path && !publishing.refusal(path, "text") ? `${path} ${disk.describe(path).hash}` : undefined;
  } catch {
    return undefined;
  }
}

export class MakerFiles {
  readonly inputs: Product["inputs"] = new Map();

  constructor(
    private readonly page: PageSource,
    private readonly shelf: Shelf,
    private readonly problems: Problems,
  ) {}

  /** The paths that a name may mean. */
  private candidates(name: string, from: string | undefined): string[] {
    const { site, home } = this.shelf;
    if (name.startsWith("@site/")) return [posix.join(home, name.slice("@site/".length))];
    if (name.startsWith("/")) return [`${home}/static`, this.page.root.path, home].map((top) => posix.join(top, name));
    return [posix.join(posix.dirname(from ? absolutePath(site, from) : this.page.path), name)];
  }

  read = (written: string, from?: string): { file: string; text: string } => {
    const { site, disk, publishing } = this.shelf;
    const refuse = (fault: string, repair: string) => new Refusal(`"${written}" is not read: ${fault}.`, repair);
    if (isExternal(written)) throw refuse("a build fetches nothing", "Save a copy in the site, and name that.");
    const name = written.replaceAll("\\", "/");
    const wanted = this.candidates(name, from);
    for (const each of wanted) if (!this.inputs.has(each)) this.inputs.set(each, stampOf(each, this.shelf));
    const path = wanted.map((each) => found(each, disk)).find(Boolean);
    if (!path) {
      const match = this.problems.nearest(posix.basename(name), disk.list(posix.dirname(wanted[0]!)));
      throw refuse(
        "there is no such file",
        didYouMean(match && name.replace(/[^/]*$/, () => match), "Correct the path."),
      );
    }
    const objection = publishing.refusal(path, "text");
    if (objection) throw refuse(objection.fault, objection.repair);
    if (!statSync(path).isFile()) throw refuse("it is no file", "Name a file in it.");
    const file = relativePath(site, path);
    let text: string | undefined;
    try {
      text = this.problems.leniently(() => decode(disk.bytes(path), file, this.problems, LIMITS.dataBytes));
    } catch (error) {
      throw refuse(messageOf(error).split(",")[0]!, "Check its permissions.");
    }
    if (text === undefined) throw refuse("it is no text, or is too large", "Name another file.");
    return { file, text };
  };
}
