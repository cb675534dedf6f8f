// Inputs on which a careless step takes time that grows faster than they do.
import { remove, type Files } from "../../e2e/plugin/support/scratch";
import { CHECK, contentOnly } from "./sites";
import { measure } from "./measure";

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index));
const page = (count: number, make: (index: number) => string, name = "a.md") => ({
  [name]: times(count, make).join("\n\n"),
});
const pages = (count: number, make: (index: number) => [string, string]): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => make(index)));

/** Each with the larger of its two sizes. */
const INPUTS: Record<string, [size: number, make: (count: number) => Files]> = {
  "Headings, and links to missing anchors": [
    5000,
    (count) => page(count, (n) => `## Heading number ${n}\n\n[x](#missing-anchor-${n})`),
  ],
  "Headings of one text": [20_000, (count) => page(count, () => "## Same <NewBadge />")],
  "Pages with a broken link and image": [
    5000,
    (count) => pages(count, (n) => [`page-${n}.md`, `[x](./pages-${n}x.md) ![](./image-${n}.png)`]),
  ],
  "Menu items with a missing parent": [
    5000,
    (count) =>
      pages(count, (n) => [`p${n}.md`, `---\nmenus: { main: { identifier: item-${n}, parent: gone-${n} } }\n---`]),
  ],
  "Rows of a table of 3,000 columns": [
    20_000,
    (count) => ({ "a.md": `${"|a".repeat(3000)}|\n${"|-".repeat(3000)}|\n${"|b|\n".repeat(count)}` }),
  ],
  "Unknown ::: fences": [200_000, (count) => ({ "a.md": ":::unknown\n".repeat(count) })],
  "Closed unknown ::: fences": [100_000, (count) => ({ "a.md": ":::unknown\n:::\n".repeat(count) })],
  "Comments in .mdx": [20_000, (count) => page(count, (n) => `<!-- ${n} -->`, "a.mdx")],
  "Unknown components": [5000, (count) => page(count, (n) => `<Unknown${n} />`, "a.mdx")],
  Footnotes: [5000, (count) => page(count, (n) => `A[^${n}]\n\n[^${n}]: B`)],
  "Raw HTML tags": [20_000, (count) => page(count, (n) => `<b>${n}</b> <your-name>`)],
};

/** The time of `check` for a tenth of each input and for the whole. An input may be refused. */
export async function growth(): Promise<void> {
  for (const [name, [size, make]] of Object.entries(INPUTS)) {
    const seconds: string[] = [];
    for (const count of [size / 10, size]) {
      const folder = contentOnly("growth", make(count));
      seconds.push(`${count}: ${(await measure(folder, CHECK, [0, 1])).seconds.toFixed(1)} s`);
      remove(folder);
    }
    console.log(`  ${name.padEnd(42)}${seconds.join(", ")}`);
  }
}
