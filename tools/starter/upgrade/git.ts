import { runGit, type GitOptions } from "gatsby-plugin-docs-navigation/tools";
import { Refusal } from "../terminal";

interface Options extends GitOptions {
  /** The exit codes that are answers. */
  codes?: number[];
}

/** Gives what git prints, or throws its failure with the exit code and its own words. */
export function git(cwd: string, args: string[], { codes = [0], ...options }: Options = {}): Buffer {
  const { status, output, said } = runGit(cwd, args, options);
  if (status === null) throw new Refusal(`git did not run (${said}). Install it, and put it on the PATH.`);
  if (codes.includes(status)) return output;
  throw new Refusal(`git ${args[0]} ended with the code ${status}, and said:\n${said.trim()}`);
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
