import { makePages } from "../../e2e/plugin/support/pages";
import { remove, type Files } from "../../e2e/plugin/support/scratch";
import { shape } from "./content";
import { measure } from "./measure";
import { CHECK, contentOnly } from "./sites";
import { inTurn } from "./table";

export async function check(runs: number): Promise<void> {
  const flat = (count: number) => makePages(shape(count, "flat"));
  const bodies = (count: number) =>
    Object.values(flat(count))
      .map((text) => text.replace(/^---[^]*?---|\]\(.*?\)/g, ""))
      .join("");
  const listed = (count: number) => ({
    ...flat(1000),
    "table-of-contents.json": JSON.stringify(
      Array.from({ length: count }, (_, index) => `reference/page-${index % 1000}`),
    ),
  });
  const inputs: Record<string, Files> = {
    "No pages": {},
    "1,000 pages": makePages(shape(1000)),
    "One page of 0.3 MB": { "page.md": bodies(100) },
    "One page of 3 MB": { "page.md": bodies(1000) },
    "1,000 pages, 1,000 entries": listed(1000),
    "1,000 pages, 10,000 entries": listed(10_000),
    "Flat folder of 1,000": flat(1000),
    "Flat folder of 10,000": flat(10_000),
  };
  for (const [name, docs] of Object.entries(inputs)) {
    const folder = contentOnly("check", docs);
    await inTurn(runs, { [name]: () => measure(folder, CHECK) });
    remove(folder);
  }
}
