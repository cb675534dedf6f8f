import { expect, test } from "vitest";
import { compareRows } from "./compare-rows";

const page = (label, url = `/${label}`) => ({ label, url, items: [] });
const group = (label, ...items) => ({ label, items });
const faults = (old, ...ours) =>
  compareRows(
    [old],
    ours.map((tab) => [tab]),
    String,
  ).map(({ row, fault }) => `${row.label} ${fault}`);

test("a row may be missing, have moved, or have another label", () => {
  expect(
    faults(
      [page("a"), page("b"), group("G", page("c"), page("d")), page("e")],
      group("Docs", page("b"), page("C2", "/c"), page("d"), page("a")),
    ),
  ).toEqual(["a moved", "G missing", "c label", "e missing"]);
});

test("groups that became tabs keep their order", () => {
  const groups = [group("G", page("a")), group("H", page("b"), page("c"))];
  expect(faults(groups, ...groups)).toEqual([]);
});
