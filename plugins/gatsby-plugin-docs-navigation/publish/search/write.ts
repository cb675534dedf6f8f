import { INDEX_FOLDERS } from "../../base/search/format";
import { prune, writeIfChanged } from "../files";
import { indexFiles } from "./files";
import type { SearchedPage } from "./pages";

export interface IndexJob {
  folder: string;
  languages: string[];
  pages: SearchedPage[];
}

/** A file that stays the same is not touched, so that a deploy need not send it again. */
export default function writeIndex({ folder, languages, pages }: IndexJob): void {
  const written = new Set<string>();
  for (const [name, value] of indexFiles(pages, languages)) {
    writeIfChanged(`${folder}/${name}`, JSON.stringify(value));
    written.add(name);
  }
  for (const inner of INDEX_FOLDERS) prune(`${folder}/${inner}`, (name) => written.has(`${inner}/${name}`));
}
