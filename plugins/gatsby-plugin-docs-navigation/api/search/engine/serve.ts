// The worker's script. Its URL ends with the version of the index, and so does that of each file it reads.
import type { Stemmer } from "../../../base/search/terms";
import type { SearchRequest } from "../types";
import { openSearch } from "./find";

async function read(name: string): Promise<unknown> {
  const response = await fetch(name + location.search);
  if (!response.ok) throw new Error(`${name} of the search index answered ${response.status}`);
  return response.json();
}

export function serve(stemmer: Stemmer): void {
  const find = openSearch(read, stemmer);
  addEventListener("message", async ({ data, ports }: MessageEvent<SearchRequest>) =>
    ports[0]!.postMessage(await find(data).catch(String)),
  );
}
