import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { folder } from "../../testing";
import { FolderWatcher } from "./folder-watcher";

function watch(files, start) {
  const top = `${folder(files)}/content/docs`;
  const watched = { matters: () => true, onChange: vi.fn(), onError: vi.fn() };
  const watcher = new FolderWatcher(watched, start);
  watcher.update([top]);
  onTestFinished(() => watcher.update([]));
  return { top, watcher, ...watched };
}

test("500 files in 5 folders take 6 watches, and a change to one is seen", async () => {
  const { top, watcher, onChange } = watch(Array.from({ length: 500 }, (_, page) => `${page % 5}/${page}.md`));
  expect(watcher.size).toBe(6);
  await vi.waitFor(() => (writeFileSync(`${top}/3/3.md`, "x"), expect(onChange).toHaveBeenCalled()), 10_000);
});

test("a folder that is made again is watched again", async () => {
  const { top, watcher, onChange } = watch(["a/b.md"]);
  rmSync(`${top}/a`, { recursive: true });
  mkdirSync(`${top}/a`);
  await vi.waitFor(() => expect(watcher.size).toBe(1), 10_000);
  await new Promise((done) => setTimeout(done, 100));
  watcher.update([top]);
  onChange.mockClear();
  await vi.waitFor(() => (writeFileSync(`${top}/a/c.md`, "x"), expect(onChange).toHaveBeenCalled()), 10_000);
});

test("a watch that the system refuses is an error", () => {
  const { top, onError } = watch([], () => {
    throw Object.assign(new Error("limit reached"), { code: "ENOSPC" });
  });
  expect(onError).toHaveBeenCalledWith(expect.objectContaining({ code: "ENOSPC" }), top);
});
