import { expect, test } from "vitest";
import { folder } from "../testing";
import { Thread } from "./thread";

const LOADER = `let done = "";
exports.load = () => ({ async default({ name, wait }) {
  await new Promise((resume) => setTimeout(resume, wait));
  return (done += name);
} });`;

test("a thread runs its jobs one after the other, and each gets its own answer", async () => {
  const thread = new Thread(folder({ "/load.js": LOADER }), "job");
  const jobs = [{ name: "a", wait: 50 }, { name: "b" }, { name: "c" }];
  expect(await Promise.all(jobs.map((job) => thread.run(job)))).toEqual(["a", "ab", "abc"]);
  thread.stop();
  await expect(thread.run({})).rejects.toThrow("The thread has ended");
});
