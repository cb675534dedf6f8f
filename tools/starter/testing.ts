// For the tests: a small starter with a history, and sites that are copied from it.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gitIn } from "../../plugins/gatsby-plugin-docs-navigation/content/testing";
import { folder } from "../../plugins/gatsby-plugin-docs-navigation/testing";
import { getAnswers } from "./setup/answers";
import { Draft } from "./setup/draft";
import { carryOut, plan, shapeFor } from "./setup/plan";
import { summaryOf } from "./setup/summary";
import { listFiles, readTree, toJson, writeTree } from "./site/files";
import { hashesOf, PACKAGES, PLUGIN } from "./site/parts";

export { gitIn, PLUGIN };

export const lines = (name, length = 12) => Array.from({ length }, (_, at) => `// ${name} ${at}\n`).join("");

export const MANIFEST = {
  name: "gatsby-starter-docs-navigation",
  description: "A starter",
  workspaces: [PLUGIN, "tools/*", "e2e/plugin/popular"],
  scripts: {
    setup: "node --require tsx/cjs tools/starter/cli.ts setup",
    import: "node --require tsx/cjs tools/import/cli.ts",
    test: "vitest run --passWithNoTests && playwright test",
    "test:browsers": "playwright test -c e2e/plugin/browsers.config.ts",
    bench: "tsx tools/bench/run.ts",
  },
  dependencies: { gatsby: "^5.0.0", "gatsby-plugin-docs-navigation": `file:${PLUGIN}`, yaml: "^2.0.0" },
  devDependencies: { "fast-check": "^4.0.0", tsx: "^4.0.0", vitest: "^4.0.0" },
};

export const THEME = `:root {
  --accent: light-dark(#4338ca, #a5b4fc);
  --background: light-dark(#ffffff, #111318);
}
`;

export const STARTER = {
  "package.json": MANIFEST,
  ".gitignore": "node_modules\n*.tgz\n",
  "README.md": "# The starter\n",
  "gatsby-config.ts": `import { MDX_FOLDER } from "./${PLUGIN}/folders";

export default {
  siteMetadata: {
    title: "Docs",
    siteUrl: "https://docs.example.com",
    logo: "/logo.svg",
  },
  plugins: [MDX_FOLDER],
};
`,
  "playwright.config.ts": `export default {
  projects: [
    { name: "site", testMatch: "site/*.spec.ts" },
    // The plugin's.
    { name: "features", testMatch: "plugin/features/*.spec.ts" },
  ],
};
`,
  "vitest.config.mts": 'import "vitest/config";\nexport default ["{plugins,src,tools}/**/*.test.ts"];\n',
  "content/docs/index.md": "# The manual\n",
  "content/docs/more.md": "# More\n",
  "static/logo.svg": '<svg><rect fill="#4f46e5"/></svg>',
  "src/header.tsx": lines("header"),
  "src/footer.tsx": lines("footer"),
  "src/page.tsx": lines("page"),
  "src/styles/theme.css": THEME,
  "e2e/site/navigation.spec.ts": lines("navigation"),
  "e2e/plugin/features/a.spec.ts": lines("a"),
  "e2e/plugin/features/b.spec.ts": lines("b"),
  [`${PLUGIN}/package.json`]: { version: "1.0.0" },
  [`${PLUGIN}/index.ts`]: lines("index"),
  [`${PLUGIN}/model/build.ts`]: lines("build"),
  [`${PLUGIN}/model/build.test.ts`]: lines("test"),
  "tools/bench/run.ts": lines("bench"),
  "tools/import/cli.ts": lines("import"),
  "tools/starter/cli.ts": lines("starter"),
};

/** A folder. In what `edit` takes, null removes a file, an object is JSON, and a function changes the text. */
export function place(path = folder({}) + "/site") {
  const read = (name) => readFileSync(`${path}/${name}`, "utf8");
  const bytesOf = (name, value) =>
    typeof value === "function"
      ? bytesOf(name, value(read(name)))
      : typeof value === "string" || Buffer.isBuffer(value)
        ? Buffer.from(value)
        : value && toJson(value);
  const edit = (files) =>
    writeTree(path, new Map(Object.entries(files).map(([name, value]) => [name, bytesOf(name, value)])));
  const git = (...args) => gitIn(path, ...args).trim();
  function commit(files = {}) {
    edit(files);
    if (!existsSync(`${path}/.git`)) git("init", "-q", "--template=");
    git("add", "-A");
    git("commit", "-q", "--allow-empty", "-m", "x");
  }
  return {
    path,
    read,
    edit,
    git,
    commit,
    json: (name) => JSON.parse(read(name)),
    has: (name) => existsSync(`${path}/${name}`),
    files: () => listFiles(path).sort(),
    snapshot: () => Object.fromEntries(listFiles(path).map((name) => [name, read(name)])),
  };
}

const recordFor = ({ path }) => ({ ".starter.json": { files: hashesOf(readTree(path, listFiles(path))) } });

/** As `gatsby new` makes it: the files, and no history. */
export function newSite() {
  const site = place();
  site.edit(STARTER);
  site.edit(recordFor(site));
  return site;
}

export function starter(files = STARTER, { hasRecord = true } = {}) {
  const made = place();
  /** A commit that keeps the record up to date. */
  function release(changes) {
    made.edit(changes);
    made.commit(recordFor(made));
  }
  function copy() {
    const site = place();
    site.edit(made.snapshot());
    return site;
  }
  if (hasRecord) release(files);
  else made.commit(files);
  return { ...made, release, newSite: copy };
}

/** Stands in for `npm pack`, which the browser tests run. Each file holds what is given. */
export function packages(text) {
  const paths = new Map([...PACKAGES.values()].map((name) => [name, `packed/${name}-${text}.tgz`]));
  return { paths, files: new Map([...paths.values()].map((path) => [path, Buffer.from(text)])) };
}

/** Gives what setup says that it will do. */
export async function setUp(site, { packed = false, ...flags } = {}) {
  const draft = new Draft(site.path);
  const shape = shapeFor(draft, packed);
  await plan(draft, await getAnswers(flags, {}), shape);
  const summary = summaryOf(draft, shape);
  carryOut(draft, shape, () => packages("1.0.0"));
  return summary;
}

/** The command itself, in a process of its own. */
export function command(site, args, { input = "", env = {} } = {}) {
  const hook = createRequire(import.meta.url).resolve("tsx/cjs");
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--require", hook, `${import.meta.dirname}/cli.ts`, ...args],
    {
      cwd: site.path,
      input,
      encoding: "utf8",
      env: { ...process.env, ...env },
    },
  );
  return { status, output: stdout + stderr };
}
