// The command itself. It runs in a thread of cli.ts, and tells that what to print.
import { readFlags, USAGE } from "./flags";
import { importSite, type Request } from "./import";
import { Refusal } from "./old/findings";
import { reportOf, summaryOf } from "./report";

export interface Terminal extends Pick<Request, "onStage" | "onMoveIn"> {
  args: string[];
  isInteractive: boolean;
  print(text: string): void;
  complain(text: string): void;
}

/** In a terminal a step counts up in place. Elsewhere it is one line. */
function progress({ isInteractive, print }: Terminal): Request["onProgress"] {
  let [last, shownAt] = ["", 0];
  return (step, done, total) => {
    if (!isInteractive || done === undefined) {
      if (step !== last) print(total === undefined ? `${step}\n` : `${step} (${total})\n`);
    } else if (done === total || Date.now() - shownAt > 100) {
      print(`\r${step} (${done} of ${total})${done === total ? "\n" : ""}`);
      shownAt = Date.now();
    }
    last = step;
  };
}

/** Gives the exit code. */
export async function runCommand(terminal: Terminal): Promise<number> {
  const { args, print, complain, onStage, onMoveIn } = terminal;
  try {
    const flags = readFlags(args, process.env);
    if (!flags) return (print(`${USAGE}\n`), 0);
    const outcome = await importSite({ ...flags, site: ".", onProgress: progress(terminal), onStage, onMoveIn });
    print(`\n${flags.isDry ? `${reportOf(outcome)}\n` : ""}${summaryOf(outcome, Boolean(flags.isDry))}\n`);
    return outcome.errors.length > 0 ? 1 : 0;
  } catch (error) {
    complain(
      error instanceof Refusal
        ? error.message
        : `The import failed, and the site is as it was.\n${error instanceof Error ? error.stack : error}`,
    );
    return 2;
  }
}
