import { expect, onTestFinished, test, vi } from "vitest";
import { dateInPath, readDate } from "./dates";

test.each([
  ["2026-03-01", "2026-03-01T00:00:00Z"],
  ["2026-3-1", "2026-03-01T00:00:00Z"],
  ["2026/3/1", "2026-03-01T00:00:00Z"],
  ["2026.03.01", "2026-03-01T00:00:00Z"],
  ["20260301", "2026-03-01T00:00:00Z"],
  ["２０２６年３月１日", "2026-03-01T00:00:00Z"],
  ["2026년 3월 1일", "2026-03-01T00:00:00Z"],
  ["1 March 2026", "2026-03-01T00:00:00Z"],
  ["Mar. 1st, 2026", "2026-03-01T00:00:00Z"],
  ["Sept 9 2026", "2026-09-09T00:00:00Z"],
  ["13/03/2026", "2026-03-13T00:00:00Z"],
  ["3/13/2026", "2026-03-13T00:00:00Z"],
  ["03.03.2026", "2026-03-03T00:00:00Z"],
  ["2024-02-29", "2024-02-29T00:00:00Z"],
  ["2026-03-01 9:05", "2026-03-01T09:05:00Z"],
  ["2026-03-01T23:30:00-08:00", "2026-03-01T23:30:00-08:00"],
  ["2026-03-01T00:30:00.123+0900", "2026-03-01T00:30:00+09:00"],
  ["2026-03-01 00:30:00 +5:30", "2026-03-01T00:30:00+05:30"],
  ["2026-03-01 21:59:43.10 -5", "2026-03-01T21:59:43-05:00"],
  ["2026-03-01t10:00z", "2026-03-01T10:00:00Z"],
  ["2026-03-01 23:00 PST", "2026-03-01T23:00:00Z"],
  ["2026-03-01 23:00 Europe/Paris", "2026-03-01T23:00:00Z"],
  ["March 1, 2026 at 11:30 pm", "2026-03-01T23:30:00Z"],
  ["March 1, 2026 12am", "2026-03-01T00:00:00Z"],
  ["Sun, 01 Mar 2026 23:30:00 GMT-0800", "2026-03-01T23:30:00-08:00"],
])("%s keeps its day in every time zone", (written, stamp) => {
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const zone of ["Pacific/Kiritimati", "Pacific/Pago_Pago"]) {
    vi.stubEnv("TZ", zone);
    expect(readDate(written)).toMatchObject([{ day: stamp.slice(0, 10), stamp }]);
  }
});

test.each([
  "2026-02-29",
  "2026-13-01",
  "2026-03-01 25:00",
  "2026-03-011",
  "2026-03",
  "2026",
  "soon",
  "1 Mars 2026",
  "1/3/26",
  "2026-03-01 or so",
])("%s is no date", (written) => expect(readDate(written)).toEqual([]));

test("numbers that may each be the month give both days", () => {
  expect(readDate("01/03/2026").map(({ day }) => day)).toEqual(["2026-03-01", "2026-01-03"]);
});

test("a path has its date at the start of a name, or over folders", () => {
  const paths = ["2026-03-01-a.md", "2026-03-01/index.md", "2026/03/01/a.md", "2026/03-01-a.md", "a-2026-03-01.md"];
  expect(paths.map(dateInPath)).toEqual(["2026-03-01", "2026-03-01", "2026/03/01", "2026/03-01", undefined]);
});
