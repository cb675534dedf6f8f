// The one module that runs git, for the plugin and for the tools.
import { spawnSync } from "node:child_process";

const SETTINGS = [
  // It may name a program, and the importer asks in other people's clones.
  "core.fsmonitor=false",
  // Without it, Git for Windows writes no path of more than 260 characters.
  "core.longpaths=true",
].flatMap((setting) => ["-c", setting]);

/** A hook of git's has these set for its own repository. */
const ENVIRONMENT = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

export interface GitOptions {
  input?: string;
  env?: NodeJS.ProcessEnv;
}

/** `status` is null if git did not run to its end. `said` is its complaint, or else the system's. */
export function runGit(cwd: string, args: string[], { input = "", env }: GitOptions = {}) {
  const { status, signal, stdout, stderr, error } = spawnSync("git", [...SETTINGS, ...args], {
    cwd,
    input,
    maxBuffer: 2 ** 30,
    env: { ...process.env, ...ENVIRONMENT, ...env },
  });
  return { status, output: stdout, said: String(stderr ?? "") || (error?.message ?? signal ?? "") };
}
