// The one rule for what may be published. Whatever puts a file or its text into a site asks here first.
import { posix } from "node:path";
import { isInside, PAGE_EXTENSION } from "../base/paths";
import { IMAGE_EXTENSION, realPath } from "./disk";
import { Clone, GitFailure, orFailure } from "./git";

/** How a file would reach readers. */
export type Use =
  /** Its place makes it public: it is a page or navigation under a root, or lies in `static/`. */
  | "placed"
  /** A link or an image names it, and it is served whole. */
  | "link"
  /** A page takes in its text, as an include does. */
  | "text"
  /** The importer takes it from another project. */
  | "import";

export interface Objection {
  kind: "outside" | "unlisted" | "secret" | "ignored" | "git";
  /** The end of a sentence about the file, such as "git ignores it". */
  fault: string;
  repair: string;
  /** What git said, if it failed. */
  cause?: string;
}

export interface Bounds {
  /** The top of the repository, or the site's folder where there is none. */
  top: string;
  roots: string[];
  /** The files and folders that the owner names in a setting. */
  named?: string[];
  /** Whether `top` holds the files of a commit, and nothing else. */
  isCommit?: boolean;
}

const SECRET = /(^|\/)(\.git(\/|$)|\.env[^/]*$|[^/]*\.env$)/i;
const CREDENTIALS =
  /(^|\/)(\.(ssh|aws|gnupg|kube)\/|(\.(npmrc|netrc|pypirc|htpasswd|git-credentials)|id_(rsa|dsa|ecdsa|ed25519))$)/i;
const SAMPLE = /\.(example|sample|template|dist)$/i;
const HIDDEN = /\/(\.|node_modules\/)/;
const MEDIA = /\.(pdf|zip|mp4|webm|mov|mp3|wav|ogg|vtt)$/i;

export const isMedia = (path: string): boolean => IMAGE_EXTENSION.test(path) || MEDIA.test(path);

const NAME_IT = 'name it in the option "allowedFiles"';
const OBJECTIONS = {
  outside: ["it lies outside the repository and the roots", `Copy it into the repository, or ${NAME_IT}.`],
  unlisted: [
    "it is not for publishing",
    `Move it under a root or into static/, link to its web address, or ${NAME_IT}.`,
  ],
  secret: ["it may hold secrets", "Copy what readers need into another file."],
  ignored: ["git ignores it", `Commit it, or ${NAME_IT}.`],
} as const;

const objection = (kind: keyof typeof OBJECTIONS): Objection => ({
  kind,
  fault: OBJECTIONS[kind][0],
  repair: OBJECTIONS[kind][1],
});

function followed(path: string): string {
  try {
    return realPath(path);
  } catch {
    return path; // What is not there is judged by its name.
  }
}

/** It keeps git's answers, so make one for each reading of a site. */
export class Publishing {
  /** The same, after following links. */
  private readonly real: Required<Omit<Bounds, "isCommit">>;
  private readonly clones = new Map<string, Clone | undefined>();

  constructor(private readonly bounds: Bounds) {
    const { top, roots, named = [] } = bounds;
    this.real = { top: followed(top), roots: roots.map(followed), named: named.map(followed) };
  }

  /** Why a file may not be published in this way. Undefined if it may. `path` is absolute. */
  refusal(path: string, use: Use): Objection | undefined {
    const real = followed(path);
    const { top, roots, named } = this.real;
    if (named.includes(real)) return undefined;
    const folder = named.find((each) => isInside(real, each));
    // To name a folder is not to know all that is in it.
    if (folder) return holdsSecrets(real.slice(folder.length)) ? objection("secret") : undefined;
    if (this.bounds.isCommit && !isInside(real, top)) return objection("outside");

    if (use === "link" && !this.isLinkable(path)) return objection("unlisted");
    // A symbolic link may lead anywhere, since that is how roots are put together. But it must not disguise a secret.
    if (use === "link" || use === "placed") {
      const isDisguised =
        real !== path && !roots.some((root) => isInside(real, root)) && holdsSecrets(real) && !isMedia(real);
      return isDisguised && !SAMPLE.test(real) ? objection("secret") : undefined;
    }

    const base = [top, ...roots].find((each) => isInside(real, each));
    if (!base) return objection("outside");
    const names = [real.slice(base.length), posix.basename(path)];
    if (names.some(use === "import" ? holdsSecrets : (name) => SECRET.test(name))) return objection("secret");
    return this.byGit(real) ?? (use === "import" && path !== real ? this.byGit(path) : undefined);
  }

  /** What speaks against a file that a link may publish. Pictures and other media are often made by a script, and pass. */
  doubt(path: string): Objection | undefined {
    const found = isMedia(path) ? undefined : this.refusal(path, "text");
    return found?.kind === "outside" ? undefined : found;
  }

  /** A link must not be able to publish source code. */
  private isLinkable(path: string): boolean {
    const { top, roots } = this.bounds;
    if (isMedia(path)) return [top, ...roots.map((root) => posix.dirname(root))].some((each) => isInside(path, each));
    const root = roots.find((each) => isInside(path, each));
    return root !== undefined && !PAGE_EXTENSION.test(path) && !HIDDEN.test(path.slice(root.length));
  }

  private cloneAround(folder: string): Clone | undefined {
    if (!this.clones.has(folder)) {
      const clone = Clone.around(folder);
      this.clones.set(folder, clone && clone.top !== folder ? this.cloneAround(clone.top) : clone);
    }
    return this.clones.get(folder);
  }

  private isIgnored(path: string): boolean {
    const { top, roots } = this.real;
    const clone = this.cloneAround(posix.dirname(path));
    if (!clone) return false;
    // A root that git ignores as a whole is still the owner's choice, and then git tells nothing about its files.
    const isChosen = (root: string) => isInside(path, root) && isInside(root, clone.top) && clone.ignores(root);
    if (clone.ignores(path)) return !roots.some(isChosen);
    // A repository may lie in a folder that the site's own ignores.
    return clone.top !== top && isInside(clone.top, top) && this.isIgnored(clone.top);
  }

  private byGit(path: string): Objection | undefined {
    const answer = !this.bounds.isCommit && orFailure(() => this.isIgnored(path));
    if (!(answer instanceof GitFailure)) return answer ? objection("ignored") : undefined;
    return {
      kind: "git",
      fault: `it may be a file that git ignores: ${answer.report}`,
      repair: answer.repair,
      cause: answer.report,
    };
  }
}

const holdsSecrets = (path: string): boolean => SECRET.test(path) || CREDENTIALS.test(path);
