// Tells the report what the finished pages still hold, and what stayed behind.
import { isInside, locator, PAGE_EXTENSION, type Problem, type Site } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import type { CopiedSite } from "../built/types";
import type { Repository } from "../old/repository";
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
    // A page that calls itself a draft is no news.
    if (old.isDraft && (old.isUnused || (old.withheld && old.fields.draft !== true)))
      findings.add("unused", { file, line: 1 }, `From ${shown(old.file)}${old.withheld ? `: ${old.withheld}` : ""}`);
    if (old.isUnused && old.isDraft) continue;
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

const NO_CONTENT = /^(vendor|_includes|_layouts|_site|_book)\/|^404\.\w+$/;

export function noteUnusedFiles(site: CopiedSite, used: Set<string>, config: string, repository: Repository): void {
  if (site.builtIn === site.folder) return;
  // At the top of a project, the other files are its own.
  const isAtTop = site.folder === repository.top || site.folder === posix.dirname(config);
  for (const path of repository.list(site.folder)) {
    const file = `${site.folder}/${path}`;
    const isKnown =
      used.has(file) ||
      repository.wasRead(file) ||
      [...(site.statics ?? []), site.builtIn ?? []].flat().some((each) => isInside(file, each));
    if (isKnown) continue;
    if (!PAGE_EXTENSION.test(path)) {
      if (!isAtTop) repository.report("file", file, posix.basename(path));
    } else if (!NO_CONTENT.test(path))
      repository.report("private", file, "It is not copied: the old site made no page of it.");
  }
}
