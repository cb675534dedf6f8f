import { spawnSync } from "node:child_process";
import { Refusal } from "../terminal";

/** A hook of git's has these set for its own repository. */
const ENVIRONMENT = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

interface Options {
  input?: string;
  env?: NodeJS.ProcessEnv;
  /** The exit codes that are answers. */
  codes?: number[];
}

/** Gives what git prints, or throws its failure with the exit code and its own words. */
export function git(cwd: string, args: string[], { input = "", env, codes = [0] }: Options = {}): Buffer {
  const { status, stdout, stderr, error } = spawnSync("git", ["-c", "core.longpaths=true", ...args], {
    cwd,
    input,
    maxBuffer: 2 ** 30,
    env: { ...process.env, ...ENVIRONMENT, ...env },
  });
  if (status === null) throw new Refusal(`git did not run (${error?.message}). Install it, and put it on the PATH.`);
  if (codes.includes(status)) return stdout;
  throw new Refusal(`git ${args[0]} ended with the code ${status}, and said:\n${String(stderr).trim()}`);
}

/** For output that `-z` has asked for. */
export const fieldsOf = (output: Buffer): string[] => String(output).split("\0").filter(Boolean);

/** The name of each file's content, by its path. */
export type Listing = Map<string, string>;

/** As `ls-tree` and `ls-files --stage` print a file that is no link. */
const FILE_ENTRY = /^100\d+ (blob )?(?<blob>\w+)( \d)?\t(?<path>[^]*)$/;

export const toListing = (output: Buffer): Listing =>
  new Map(
    fieldsOf(output).flatMap((line) => {
      const { path, blob } = FILE_ENTRY.exec(line)?.groups ?? {};
      return path && blob ? [[path, blob]] : [];
    }),
  );
