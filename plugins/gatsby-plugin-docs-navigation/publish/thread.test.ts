import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { folder } from "../testing";
import { inThread } from "./thread";

vi.mock("node:os", async (original) => ({ ...(await original()), availableParallelism: () => 2 }));

const LOADER = `exports.load = () => ({ async default({ name, wait, fails, exits }) {
  await new Promise((done) => setTimeout(done, wait));
  if (fails) throw new Error(fails);
  if (exits) process.exit(exits);
  require("node:fs").appendFileSync(__dirname + "/log", name);
} });`;

test("every job runs, one that fails spoils no other, and a thread that has ended is replaced", async () => {
  const path = folder({ "/load.js": LOADER });
  const run = (job) => inThread(path, "job", job).catch(({ message }) => message);
  const jobs = [{ name: "a", wait: 50 }, { fails: "No room" }, ...[..."bcde"].map((name) => ({ name }))];
  expect(await Promise.all(jobs.map(run))).toEqual([undefined, "No room", ...Array.from({ length: 4 })]);
  expect(await run({ exits: 3 })).toBe("job ended with the code 3");
  await run({ name: "f" });
  expect([...readFileSync(`${path}/log`, "utf8")].sort().join("")).toBe("abcdef");
});

test("jobs go in turn to a thread for each core", async () => {
  const loader = 'exports.load = () => ({ default: () => require("node:worker_threads").threadId });';
  const path = folder({ "/load.js": loader });
  const [first, second, ...rest] = await Promise.all([1, 2, 3, 4].map((job) => inThread(path, "id", job)));
  expect(first).not.toBe(second);
  expect(rest).toEqual([first, second]);
});
