// For a page that is rendered on request Gatsby bundles its plugins into a server, where this one cannot run.
import { readFileSync } from "node:fs";
import { relativePath } from "../base/paths";
import type { Problems } from "../base/problems";

/** What Gatsby has found a file to export. */
export interface Features {
  componentPath: string;
  serverData?: boolean;
  config?: boolean;
}

interface Page {
  path: string;
  componentPath: string;
  mode?: string;
  defer?: boolean;
}

/** The line that exports `name`, or else the first. */
function lineOf(name: string, path: string): number {
  const exported = new RegExp(String.raw`\bexports?\b.*\b${name}\b`);
  const lines = readFileSync(path, "utf8").split("\n");
  return lines.findIndex((line) => exported.test(line)) + 1 || 1;
}

const STATIC_ONLY = "but a site with gatsby-plugin-docs-navigation can be built only as static files.";

const fileOf = ({ componentPath }: { componentPath: string }) => componentPath.split("?")[0]!;

/**
 * Reports each file that has Gatsby build a server. The exports count in any file that it searches for queries,
 * page or not. Develop needs no such bundle, so there this only warns.
 */
export function checkStatic(
  files: Features[],
  pages: Page[],
  site: string,
  isDevelop: boolean,
  problems: Problems,
): void {
  const report = (path: string, line: number, cause: string, repair: string) =>
    problems[isDevelop ? "advise" : "error"](
      { file: relativePath(site, path), line },
      `${cause} has Gatsby build a server, ${STATIC_ONLY}`,
      repair,
    );
  for (const file of files) {
    const path = fileOf(file);
    if (file.serverData)
      report(
        path,
        lineOf("getServerData", path),
        'The export "getServerData"',
        "Fetch the data in the browser, or in gatsby-node.",
      );
    if (file.config) report(path, lineOf("config", path), 'The export "config"', "Remove it, or give it another name.");
  }
  // The mode, since Gatsby ignores `defer` on the pages for 404 and 500.
  const deferred = pages.filter(({ defer, mode }) => defer && mode !== "SSG");
  for (const [path, page] of new Map(deferred.map((each) => [fileOf(each), each])))
    report(path, 1, `The deferred page ${page.path}`, 'Remove "defer" where the pages of this template are created.');
}
