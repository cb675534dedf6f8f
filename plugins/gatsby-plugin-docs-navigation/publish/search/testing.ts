// For the tests and the benchmark: the browser's search, on an index in memory.
import { openSearch } from "../../api/search/engine/find";
import type { SearchAnswer } from "../../api/search/types";
import { indexFiles } from "./files";
import { stemmerOf } from "./language";
import type { SearchedPage } from "./pages";

export function searchIn(pages: SearchedPage[], ...languages: string[]) {
  const files = new Map([...indexFiles(pages, languages)].map(([name, value]) => [name, JSON.stringify(value)]));
  const find = openSearch(async (name) => JSON.parse(files.get(name)!), stemmerOf(languages[0]!));
  return (query: string, limit = 10, withSimilar = false): Promise<SearchAnswer> => find({ query, limit, withSimilar });
}
