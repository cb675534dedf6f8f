import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname } from "node:path";
import { globSync } from "tinyglobby";
import { expect, onTestFinished, test } from "vitest";
import { folder } from "../testing";
import { DocumentStore } from "./document-store";
import { Readers, threadsFor } from "./readers";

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

test("threads give the same documents, in the same order, call after call", { timeout: 60_000 }, async () => {
  const readers = new Readers(rendering, PLUGIN);
  onTestFinished(() => readers.dismiss());
  const alone = await readers.read(files);
  expect(alone[1].body).toContain("Page 1");
  readers.hire(2);
  expect([...(await readers.read(files.slice(0, 65))), ...(await readers.read(files.slice(65)))]).toEqual(alone);
});

const brokenPlugin = () => folder({ "/load.js": 'throw new Error("No room");' });

test("a thread that fails loses no page silently", async () => {
  const readers = new Readers(rendering, brokenPlugin());
  readers.hire(1);
  await expect(readers.read(files)).rejects.toThrow("No room");
});

test.runIf(availableParallelism() > 1)(
  "editions count together for a thread, but only by their new files",
  async () => {
    const store = new DocumentStore(rendering, brokenPlugin());
    const read = (from, to, expected) => store.during(expected, () => store.read(files.slice(from, to)));
    expect(await read(0, 100, 100)).toHaveLength(100);
    expect(await read(0, 115, 6000)).toHaveLength(115);
    await expect(read(115, 130, 6000)).rejects.toThrow("No room");
  },
);

test("a small site and one with plugins of its own start no thread", () => {
  expect(threadsFor(1000, rendering)).toBe(0);
  expect(threadsFor(50_000, { ...rendering, rehypePlugins: [() => {}] })).toBe(0);
});
