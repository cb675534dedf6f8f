import { existsSync, readFileSync } from "node:fs";
import { escapeHtml } from "../markdown/elements";
import type { Model } from "../model/build";
import type { Page } from "../model/pages/page";
import { SEARCH_FOLDER } from "../model/pages/reserved";
import type { Options } from "../options";
import { digest, prune, writeIfChanged } from "./files";

// Pagefind cannot update an index, so a large site has several, and an edit rebuilds only the one that holds the page.
// Pages are dealt out by the hash of their URL, which gives each index the same mix of words and so comparable scores.
const PAGES_PER_INDEX = 1000;

const searchable = ({ pages }: Model): Page[] => [...pages.byKey.values()].filter((page) => page.source);

/** The URL of each index's folder. */
export function searchIndexes(model: Model): string[] {
  const count = Math.ceil(searchable(model).length / PAGES_PER_INDEX);
  return Array.from({ length: count }, (_, index) => `/${SEARCH_FOLDER}/${index === 0 ? "" : `part-${index}/`}`);
}

function toRecord(page: Page, language: string) {
  const body = [page.source!, ...page.source!.partials].map((source) => source.document.searchHtml);
  return {
    url: page.url,
    content: `<html lang="${language}"><body><h1>${escapeHtml(page.title)}</h1>${body.join("")}</body></html>`,
  };
}

/** Brings the search index in `public` up to date. Pagefind is a process of its own, so this can run beside the build. */
export async function publishSearch(model: Model, publicFolder: string, { search, language }: Options): Promise<void> {
  const pages = search ? searchable(model) : [];
  const folders = (search ? searchIndexes(model) : []).map((url) => publicFolder + url);
  const parts = folders.map((folder) => ({ folder, records: [] as ReturnType<typeof toRecord>[] }));
  for (const page of pages) {
    parts[Number.parseInt(digest(page.key).slice(0, 8), 16) % parts.length]!.records.push(toRecord(page, language));
  }
  const top = `${publicFolder}/${SEARCH_FOLDER}`;
  const isOthers = (name: string) => name === "index.html" || folders.includes(`${top}/${name}/`);
  prune(top, (name) => isOthers(name) || (parts.length > 0 && !name.startsWith("part-")));

  const pagefind = await import("pagefind");
  const failIf = ({ errors }: { errors: string[] }) => {
    if (errors.length > 0) throw new Error(`Pagefind failed: ${errors.join("; ")}`);
  };
  try {
    for (const { folder, records } of parts) {
      const stamp = digest(...records.map((record) => record.url + record.content));
      if (existsSync(`${folder}.stamp`) && readFileSync(`${folder}.stamp`, "utf8") === stamp) continue;
      prune(folder, isOthers);
      const created = await pagefind.createIndex({ includeCharacters: "$@" });
      failIf(created);
      const index = created.index!;
      (await Promise.all(records.map((record) => index.addHTMLFile(record)))).forEach(failIf);
      failIf(await index.writeFiles({ outputPath: folder }));
      await index.deleteIndex();
      prune(folder, (name) => !/^pagefind-.*\.(js|css)$/.test(name) || name === "pagefind-worker.js"); // Its own interfaces are not used.
      writeIfChanged(`${folder}.stamp`, stamp);
    }
  } finally {
    await pagefind.close();
  }
}
