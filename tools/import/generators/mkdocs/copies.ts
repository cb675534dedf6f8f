// MkDocs served all files of its folder. HTML there, such as Javadoc, needs its own URL and those of the files beside it.
import { isInside } from "gatsby-plugin-docs-navigation/tools";
import { folderOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { OldPage } from "../../old/types";

const OF_THE_HOST = /^(CNAME|robots\.txt|_redirects|_headers)$/;

export function copiesIn(
  docs: string,
  pages: OldPage[],
  isServed: (file: string) => boolean,
  repository: Repository,
): Map<string, string> {
  const paths = repository.list(docs).filter((path) => !path.endsWith(".md") && isServed(`${docs}/${path}`));
  const folders = [...new Set(paths.filter((path) => path.endsWith(".html")).map(folderOf))].filter(
    (folder) => folder && !pages.some(({ file }) => isInside(file, `${docs}/${folder}`)),
  );
  const isKept = (path: string) =>
    path.endsWith(".html") || OF_THE_HOST.test(path) || folders.some((folder) => isInside(path, folder));
  return new Map(paths.filter(isKept).map((path) => [`${docs}/${path}`, `/${path}`]));
}
