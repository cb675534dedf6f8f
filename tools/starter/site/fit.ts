// Fits the settings of a site to what it has. Setup does that to the site. An upgrade does it to the older and the
// newer starter before it merges them, so that it does not take setup's edits for the owner's.
import { parse, type ParseError } from "@babel/parser";
import { traverseFast } from "@babel/types";
import { literally, PLUGIN_NAME, withPlainLineEnds } from "gatsby-plugin-docs-navigation/tools";
import { applyEdits, findNodeAtLocation, modify, parseTree } from "jsonc-parser";
import { isMap, isScalar, isSeq, parseDocument, type Document } from "yaml";
import { Refusal } from "../terminal";
import { withLineEndsOf, type Tree } from "./files";
import { fitManifest, hasUnitTests, hasWorkspace, MANIFEST, readManifest } from "./manifest";
import { isCode, isLeftOut, isOwners, packageOf, PLUGIN, VITEST_CONFIG, type Shape } from "./parts";

type Fit = (text: string, shape: Shape, tree: Tree) => string;

/** An import from the plugin's folder, and what it names in there. */
export const FOLDER_IMPORT = new RegExp(
  String.raw`(?<=\b(?:from|import|require)[ (]+["'])(?:\.\.?/)+${literally(PLUGIN)}(?<entry>/[^"']*)?(?=["'])`,
  "g",
);

/** Those that the package has too, by their names there. */
export const ENTRIES = new Map(
  ["", "/folders", "/options", "/types", "/tools"].flatMap((entry): [string, string][] =>
    ["", ".ts", "/index", "/index.ts"].map((ending) => [entry + ending, PLUGIN_NAME + entry]),
  ),
);

const byName = (code: string) => code.replace(FOLDER_IMPORT, (all, entry = "") => ENTRIES.get(entry) ?? all);

const PLAYWRIGHT = "playwright.config.ts";

function parseCode(path: string, text: string) {
  try {
    return parse(text, { sourceType: "module", plugins: ["typescript"] });
  } catch (error) {
    const { loc, message } = error as ParseError;
    throw new Refusal(`${path}:${loc?.line ?? 1}  The file cannot be read: ${message}. Correct it.`);
  }
}

/** Drops each project whose tests are gone, with the comments above it. */
const playwright: Fit = (text, shape) => {
  const cuts: [number, number][] = [];
  traverseFast(parseCode(PLAYWRIGHT, text), (node) => {
    if (node.type !== "ObjectExpression") return;
    const isGone = node.properties.some(
      (each) =>
        each.type === "ObjectProperty" &&
        each.key.type === "Identifier" &&
        each.key.name === "testMatch" &&
        each.value.type === "StringLiteral" &&
        isLeftOut(`e2e/${each.value.value}`, shape),
    );
    if (isGone) cuts.push([node.leadingComments?.[0]?.start ?? node.start!, node.end!]);
  });
  return cuts.reduceRight(
    (rest, [start, end]) => rest.slice(0, start).trimEnd() + rest.slice(end).replace(/^\s*,/, ""),
    text,
  );
};

const tsconfig: Fit = (text, { isPacked, isSetUp }) => {
  const at = (...path: string[]) => findNodeAtLocation(parseTree(text)!, path);
  const include = at("include");
  // What is left in tools/ is the starter's to check, or has lost the files that it imports.
  if (include?.children && isSetUp) {
    const folders = include.children.filter(({ value }) => value !== "tools").map(({ value }) => JSON.stringify(value));
    text = applyEdits(text, [{ ...include, content: `[${folders.join(", ")}]` }]);
  }
  const names = at("compilerOptions", "paths")?.children?.map(({ children }) => children![0]!.value) ?? [];
  const gone = names.filter((name) => isPacked && name.split("/")[0] === PLUGIN_NAME);
  const paths = gone.length > 0 && gone.length === names.length ? [[]] : gone.map((name) => [name]);
  return paths.reduce(
    (rest, path) => applyEdits(rest, modify(rest, ["compilerOptions", "paths", ...path], undefined, {})),
    text,
  );
};

function editYaml(text: string, edit: (document: Document) => void): string {
  const document = parseDocument(text);
  if (document.errors.length > 0) return text;
  const print = () => document.toString({ flowCollectionPadding: false, lineWidth: 0 });
  const before = print();
  edit(document);
  return print() === before ? text : print();
}

const pnpm: Fit = (text, shape, tree) =>
  editYaml(text, (document) => {
    const packages = document.get("packages");
    if (isSeq(packages))
      packages.items = packages.items.filter(
        (item) => !isScalar(item) || hasWorkspace(String(item.value), shape, tree),
      );
  });

const EVERY_SYSTEM = '{"os":["ubuntu-latest","macos-latest","windows-latest"]}';

/** Drops the jobs whose scripts are gone. One system is enough to test a site. */
const workflow: Fit = (text, { isSetUp }, tree) =>
  editYaml(text, (document) => {
    const jobs = document.get("jobs");
    if (!isMap(jobs)) return;
    const { scripts = {} } = readManifest(tree.get(MANIFEST));
    if (!scripts["test:browsers"])
      jobs.items = jobs.items.filter(({ value }) => !String(value).includes("npm run test:browsers"));
    for (const { value: job } of isSetUp ? jobs.items : []) {
      if (!isMap(job) || JSON.stringify(job.getIn(["strategy", "matrix"])) !== EVERY_SYSTEM) continue;
      job.delete("strategy");
      job.set("runs-on", "ubuntu-latest");
    }
  });

const ignoreList: Fit = (text, shape) =>
  text
    .split("\n")
    .filter((line) => !isLeftOut(line, shape))
    .join("\n");

/** The packed files are for committing. */
const gitignore: Fit = (text, { isPacked }) => (isPacked ? text.replace(/^\*\.tgz$/m, "/*.tgz") : text);

/** For an owner's own unit tests. Any that is left among the packages has lost its helpers. */
const vitest: Fit = (text, { isSetUp }) => (isSetUp ? text.replace("{plugins,src,tools}/", "src/") : text);

/** In this order, since the workflow goes by the scripts. */
export const SETTINGS = new Map<string, Fit>([
  [MANIFEST, (text, shape, tree) => String(fitManifest(Buffer.from(text), shape, tree))],
  [".github/workflows/ci.yml", workflow],
  [".gitignore", gitignore],
  [".prettierignore", ignoreList],
  [PLAYWRIGHT, playwright],
  ["pnpm-workspace.yaml", pnpm],
  ["tsconfig.json", tsconfig],
  [VITEST_CONFIG, vitest],
]);

/** `tree` holds the files that stay. Those that it no longer needs are missing from the result. */
export function fit(tree: Tree, shape: Shape): Tree {
  const result = new Map(tree);
  function edit(path: string, how: Fit): void {
    const before = result.get(path);
    if (!before) return;
    const text = String(withPlainLineEnds(before));
    const after = how(text, shape, result);
    if (after !== text) result.set(path, withLineEndsOf(before, Buffer.from(after)));
  }
  if (!hasUnitTests(tree, shape)) result.delete(VITEST_CONFIG);
  for (const [path, how] of SETTINGS) edit(path, how);
  for (const path of shape.isPacked ? tree.keys() : [])
    if (isCode(path) && !isOwners(path) && !packageOf(path)) edit(path, byName);
  return result;
}
