// Tells the report what the finished pages still hold, and what stayed behind.
import { posix } from "node:path";
import type { ReadSite } from "../generators/types";
import type { Repository } from "../old/repository";
import { isInside, locator, PAGE_EXTENSION, type Problem, type Site } from "../plugin";
import { findLeaks } from "./leaks";
import type { NewPage } from "./pages";
import { inDocs, type Files } from "./site-files";

export function noteFindings(
  pages: NewPage[],
  files: Files,
  built: Site,
  problems: Problem[],
  { findings, shown }: Repository,
): void {
  for (const { old, comments, converted } of pages) {
    const file = inDocs(old.path);
    if (old.isUnused && old.isDraft) {
      findings.add("unused", { file, line: 1 }, `From ${shown(old.file)}`);
      continue;
    }
    const text = (files.get(file) as { text: string }).text;
    const locate = locator(text);
    const searched = new Map<string, number>();
    for (const what of converted) findings.count(what);
    for (const { kind, source, reason, text: written } of comments) {
      // Its later lines have taken the margin of the place where it stands.
      const start = written?.split("\n")[0];
      const at = start && kind ? text.indexOf(start, searched.get(start)) : -1;
      if (at < 0) continue;
      searched.set(start!, at + 1);
      findings.add(kind!, { file, line: locate(at).line }, reason ? `${source} (${reason})` : source);
    }
  }
  findLeaks(built, files, findings);
  for (const problem of problems) findings.add("check", problem, `${problem.fault} ${problem.repair}`);
}

export function noteUnusedFiles(site: ReadSite, used: Set<string>, config: string, repository: Repository): void {
  // At the top of a project, the other files are its own.
  if (site.folder === repository.top || site.folder === posix.dirname(config)) return;
  for (const path of repository.list(site.folder)) {
    const file = `${site.folder}/${path}`;
    const isKnown =
      used.has(file) ||
      repository.wasRead(file) ||
      site.statics?.some((each) => isInside(file, each)) ||
      file === site.logo;
    if (!isKnown && !PAGE_EXTENSION.test(path) && !/(^|\/)\./.test(path))
      repository.report("file", file, posix.basename(path));
  }
}
