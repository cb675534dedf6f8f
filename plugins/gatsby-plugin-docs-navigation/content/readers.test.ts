import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { folder } from "../testing";
import { readDocuments, threadsFor } from "./readers";

const PLUGIN = dirname(import.meta.dirname);
const rendering = { remarkPlugins: [], rehypePlugins: [], highlight: true, dollarMath: true };
const TEXTS = [
  "---\ntitle: [\n---\nBroken",
  "# Sums $a^2$ :tada:\n\n```ts {1}\nconst a = 1;\n```\n\n[Next](./b.md#c)",
  'import A from "./a";\nexport const b = 1;\n\n<A c={[1]}>{b}</A>',
  "<Unclosed>",
  ...globSync("**/*.md", { cwd: PLUGIN, absolute: true, ignore: "node_modules" }).map((path) => readFileSync(path)),
];
const files = Array.from({ length: 130 }, (_, at) => ({
  bytes: Buffer.from(`${TEXTS[at % TEXTS.length]}\n\nPage ${at}`),
  file: { path: `/site/${at}`, file: `${at}.${at % 3 ? "mdx" : "md"}`, partial: false, components: [] },
}));

test("threads give the same documents, in the same order", { timeout: 60_000 }, async () => {
  const alone = await readDocuments(files, rendering, 0, PLUGIN);
  expect(alone[1].body).toContain("Page 1");
  expect(await readDocuments(files, rendering, 2, PLUGIN)).toEqual(alone);
});

test("a thread that fails loses no page silently", async () => {
  const broken = folder({ "/load.js": 'throw new Error("No room");' });
  await expect(readDocuments(files, rendering, 1, broken)).rejects.toThrow("No room");
});

test("a small site and one with plugins of its own start no thread", () => {
  expect(threadsFor(1000, rendering)).toBe(0);
  expect(threadsFor(50_000, { ...rendering, rehypePlugins: [() => {}] })).toBe(0);
});
