import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { relativePath } from "../../base/paths";
import { messageOf, type Place, type Problems } from "../../base/problems";
import { withRedirects } from "./add-redirects";
import type { LostUrl } from "./losses";
import { withMendedLinks, type Mends } from "./mend-links";

export interface Fix extends Place {
  change: string;
}

/** For each file, the paths to add. A translation has its original's redirects already. */
function redirectsByFile(urls: LostUrl[]): Map<string, Set<string>> {
  const files = new Map<string, Set<string>>();
  for (const { successor, redirect, holder } of urls) {
    if (!successor?.isClear || !redirect || !holder) continue;
    if (files.get(successor.page.source?.original?.path ?? "")?.has(redirect)) continue;
    files.set(holder, (files.get(holder) ?? new Set<string>()).add(redirect));
  }
  return files;
}

/** Writes the redirects and the links. What it cannot write is still lost, and is reported as that. */
export function applyFixes(urls: LostUrl[], mends: Mends, site: string, problems: Problems): Fix[] {
  const redirects = redirectsByFile(urls);
  return [...new Set([...redirects.keys(), ...mends.keys()])].sort().flatMap((path) => {
    const file = relativePath(site, path);
    const paths = [...(redirects.get(path) ?? [])];
    try {
      const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
      const redirected = paths.length > 0 ? withRedirects(bytes, paths) : undefined;
      const mended = withMendedLinks(redirected ?? bytes, mends.get(path) ?? new Map());
      if (!mended || mended.bytes.equals(bytes)) return [];
      writeFileSync(path, mended.bytes);
      return [
        ...(redirected ? [{ file, line: 1, change: `It now has a redirect from ${paths.join(" and ")}.` }] : []),
        ...mended.changes.map(({ line, from, to }) => ({ file, line, change: `The link "${from}" is now "${to}".` })),
      ];
    } catch (error) {
      problems.advise(
        { file, line: 1 },
        `The file cannot be fixed: ${messageOf(error).split(",")[0]}.`,
        "Check its permissions.",
      );
      return [];
    }
  });
}
