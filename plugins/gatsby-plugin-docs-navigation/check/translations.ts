import { posix } from "node:path";
import { realPath } from "../content/disk";
import { Clone, GitFailure, orFailure, repositoryOf, type LastCommit } from "../content/git";
import type { PageSource } from "../content/types";
import type { Site } from "../model/editions/build";

/** The state of one language in one version. Files are paths from the site. */
export interface Translations {
  language: string;
  version?: string;
  translated: number;
  /** Originals without a translation. */
  missing: string[];
  /** Translations without an original. */
  orphaned: string[];
  /** Translations whose original has a later commit. */
  behind: string[] | "unknown";
  /** Why that is unknown, if git failed. */
  gitFailure?: string;
}

/** Undefined where git cannot tell. A file that is not committed yet is newer than any. */
function isBehind(translations: PageSource[]): ((translation: PageSource) => boolean) | undefined {
  const byRepository = new Map<string | undefined, Map<string, string>>();
  for (const { path } of translations.flatMap((each) => [each, each.original!])) {
    const real = realPath(path);
    const repository = repositoryOf(posix.dirname(real));
    if (!byRepository.has(repository)) byRepository.set(repository, new Map());
    byRepository.get(repository)!.set(path, posix.relative(repository ?? "/", real).normalize("NFC"));
  }
  const commits = new Map<string, LastCommit & { repository: string }>();
  for (const [repository, files] of byRepository) {
    const found = repository && Clone.around(repository)?.lastCommits([...files.values()]);
    if (!found) return undefined;
    for (const [path, name] of files) if (found.has(name)) commits.set(path, { ...found.get(name)!, repository });
  }
  return ({ path, original }) => {
    const [own, theirs] = [commits.get(path), commits.get(original!.path)];
    return Boolean(
      own && theirs && (own.repository === theirs.repository ? theirs.age < own.age : theirs.date > own.date),
    );
  };
}

/** Versions from git are left out, since nobody can add to them. So is a language in an earlier version that it never had. */
export function translationsOf({ plan, editions }: Site): Translations[] {
  const [original, ...others] = plan?.languages ?? [];
  const published = (edition: Site["editions"][0]) =>
    [...edition.model.bodies.slots.keys()].flatMap(({ source }) => (source!.isMade ? [] : source!));
  const answer = orFailure(() =>
    isBehind(editions.flatMap((each) => (each.checkout ? [] : published(each))).filter((source) => source.original)),
  );
  const [late, failure] = answer instanceof GitFailure ? [undefined, answer] : [answer];
  const files = (sources: PageSource[]) => sources.map(({ file }) => file).sort();
  return editions
    .filter(({ language, checkout }) => language === original && !checkout)
    .flatMap((base) =>
      others.flatMap((language) => {
        const edition = editions.find((each) => each.language === language && each.version === base.version);
        if (!edition && base.version?.status === "old") return [];
        const sources = published(edition ?? base);
        const paired = sources.filter((source) => source.original);
        return {
          language: language.tag,
          version: base.version?.name,
          translated: paired.length,
          missing: files(sources.filter((source) => !source.isTranslation)),
          orphaned: files(sources.filter((source) => source.isTranslation && !source.original)),
          behind: late ? files(paired.filter(late)) : "unknown",
          gitFailure: failure && `${failure.report}. ${failure.repair}`,
        };
      }),
    );
}

export function explainTranslations(all: Translations[]): string {
  const list = (title: string, files: string[] | "unknown", gitFailure?: string) =>
    files === "unknown"
      ? [`  ${title}: unknown, ${gitFailure ? `since ${gitFailure}` : "without the whole git history"}`]
      : files.length > 0
        ? [`  ${title} (${files.length})`, ...files.map((file) => `    ${file}`)]
        : [];
  const blocks = all.map(({ language, version, translated, missing, orphaned, behind, gitFailure }) =>
    [
      `${language}${version ? `, version ${version}` : ""}: ${translated} of ${translated + missing.length} pages translated`,
      ...list("Missing", missing),
      ...list("Without an original", orphaned),
      ...list("Behind the original", behind, gitFailure),
    ].join("\n"),
  );
  return (
    blocks.join("\n\n") ||
    'There is nothing to translate. List the languages in editions.ts, as in: languages: ["en", "fr"]'
  );
}
