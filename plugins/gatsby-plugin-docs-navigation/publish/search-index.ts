import { searchRecords, type IndexJob } from "./search-records";

function failIf({ errors }: { errors: string[] }): void {
  if (errors.length > 0) throw new Error(`Pagefind failed: ${errors.join("; ")}`);
}

export default async function writeIndex({ folder, language, pages }: IndexJob): Promise<void> {
  const pagefind = await import("pagefind");
  try {
    const created = await pagefind.createIndex({ includeCharacters: "$@" });
    failIf(created);
    const index = created.index!;
    const added = [];
    for (const record of searchRecords(pages, language)) {
      added.push(index.addHTMLFile(record));
      // So that the records do not all wait in memory.
      if (added.length === 200) (await Promise.all(added.splice(0))).forEach(failIf);
    }
    (await Promise.all(added)).forEach(failIf);
    failIf(await index.writeFiles({ outputPath: folder }));
  } finally {
    await pagefind.close();
  }
}
