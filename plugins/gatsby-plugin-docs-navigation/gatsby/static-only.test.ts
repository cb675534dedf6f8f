import { expect, test } from "vitest";
import { formatPlace, Problems, stopsBuild } from "../base/problems";
import { folder } from "../testing";
import { checkStatic } from "./static-only";

function check(isDevelop) {
  const site = folder({
    "/a.tsx": "// getServerData\n\nexport async function getServerData() {}",
    "/b.tsx": "const config = 1;\nexport { config };",
    "/c.tsx": "",
  });
  const page = (path, component, rest) => ({ path, componentPath: site + component, mode: "SSG", ...rest });
  const pages = [
    page("/a/", "/a.tsx"),
    page("/404.html", "/b.tsx", { defer: true }),
    page("/b/", "/c.tsx", { defer: true, mode: "DSG" }),
    page("/c/", "/c.tsx?__contentFilePath=/c.mdx", { defer: true, mode: "DSG" }),
  ];
  const files = [
    { componentPath: `${site}/a.tsx`, serverData: true },
    { componentPath: `${site}/b.tsx`, config: true },
    { componentPath: `${site}/c.tsx` },
  ];
  const problems = new Problems();
  checkStatic(files, pages, site, isDevelop, problems);
  return problems.all;
}

test("each file that has Gatsby build a server stops a build, once and with its place", () => {
  expect(check(false).map((problem) => `${problem.severity} ${formatPlace(problem)} ${problem.fault}`)).toEqual([
    expect.stringMatching(/^error a.tsx:3 .*"getServerData"/),
    expect.stringMatching(/^error b.tsx:2 .*"config"/),
    expect.stringMatching(/^error c.tsx:1 The deferred page \/c\/ /),
  ]);
});

test("develop only warns of them", () => {
  expect(check(true).map((problem) => stopsBuild(problem, true))).toEqual([false, false, false]);
});
