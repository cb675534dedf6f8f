// An author who changes a site at random: edits, renames, deletions and branch switches. A seed gives the same steps.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, renameSync } from "node:fs";
import { basename, dirname } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { globSync } from "tinyglobby";
import { seeded } from "./pages";
import { remove, under, write } from "./scratch";

/** The last words of every page, which show that it is whole. */
export const END = "The end.";
const SHARED = "src/shared/deep";

const color = (stamp) => `rgb(${stamp % 256}, ${Math.floor(stamp / 256)}, 0)`;
const MARK = `import { Mark } from "@site/${SHARED}/mark";`;
const IMPORTS = 'import { Box } from "./parts/box";\nimport Note from "./_note.mdx";\nimport "./look.css";';

/** The text of each kind of file, by its name. `stamp` differs with every save. */
const TEXTS = {
  "prose.md": (stamp) => `# Prose ${stamp}\n\n${END}`,
  "imports.mdx": (stamp) => `${IMPORTS}\n\n# Imports ${stamp}\n\n<Box />\n\n<Note n="${stamp}" />\n\n${END}`,
  "computes.mdx": (stamp) =>
    `${IMPORTS}\n\nexport const sum = ${stamp} + 1;\n\n# Computes\n\n<Box /> {sum}\n\n<Note n={sum} />\n\n${END}`,
  "whole.mdx": (stamp) => `${IMPORTS}\n\n# Whole\n\n<Box /> ${stamp} at {props.path}\n\n<Note />\n\n${END}`,
  "_note.mdx": (stamp) => `${MARK}\n\nNote ${stamp} of {props.n}, {${stamp} * 2} <Mark />`,
  "parts/box.jsx": (stamp) =>
    `import { tone } from "./tone";\nimport * as styles from "./box.module.css";\n\nexport const Box = () => <b className={styles.box}>Box ${stamp} {tone}</b>;`,
  "parts/tone.js": (stamp) => `export const tone = "tone ${stamp}";`,
  "parts/box.module.css": (stamp) => `.box { color: ${color(stamp)}; }`,
  "look.css": (stamp) => `:root { --look-${stamp}: 1; }`,
  "_category_.yml": (stamp) => `label: Group ${stamp}\nposition: ${stamp % 5}`,
};
const PAGES = Object.keys(TEXTS).slice(0, 4);

/** Never renamed or deleted, for the page that stays open. */
const FIXED = {
  "content/docs/index.mdx": (stamp) =>
    `${MARK}\nimport { word } from "@site/${SHARED}/word";\n\n# Home\n\n<Mark /> {word} {${stamp} + 1}\n\n${END}`,
  "content/categories.ts": (stamp) => `export default { first: { name: "First ${stamp}" } };`,
  [`${SHARED}/mark.tsx`]: (stamp) => `import "./mark.css";\n\nexport const Mark = () => <i>Mark ${stamp}</i>;`,
  [`${SHARED}/mark.css`]: (stamp) => `article i { color: ${color(stamp)}; }`,
  [`${SHARED}/word.ts`]: (stamp) => `export const word = "word ${stamp}";`,
};

/** Fills `site`, and returns a function that takes one step and says what it was. */
export function author(site: string, seed: number): () => Promise<string> {
  const below = seeded(seed);
  const pick = (list) => list[below(list.length)];
  let stamp = 0;
  const fresh = (texts) => Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, text(++stamp)]));
  const find = (pattern, options = {}) => globSync(pattern, { cwd: site, ...options }).sort();
  const folders = () => find("content/docs/**/parts/box.*").map((path) => dirname(dirname(path)));
  const movable = () => find("content/docs/*/**/{*.md,*.mdx,box.jsx,look.css,_category_.yml,table-of-contents.json}");
  const move = (from, to) => (renameSync(`${site}/${from}`, `${site}/${to}`), `move ${from} to ${to}`);
  const git = (...args) =>
    execFileSync(
      "git",
      ["-c", "user.name=T", "-c", "user.email=t@example.com", "-c", "commit.gpgsign=false", ...args],
      {
        cwd: site,
        stdio: "pipe",
      },
    );
  const commit = () => (git("add", "-A", "content", "src/shared"), git("commit", "--allow-empty", "-m", "Work"));
  const save = (path, text) => (write(site, { [path]: text(++stamp) }), `save ${path}`);

  const addFolder = (folder = `${pick(["content/docs", ...folders()])}/new-${++stamp}`) => (
    write(site, under(folder, fresh(TEXTS))),
    `add ${folder}`
  );
  const inFolder = (step) => () => (folders().length > 0 ? step(pick(folders())) : addFolder());
  const edit = inFolder((folder, name = pick(Object.keys(TEXTS))) => save(`${folder}/${name}`, TEXTS[name]));
  const editFixed = (path = pick(Object.keys(FIXED))) => save(path, FIXED[path]);
  const branches = ["start"];
  function switchBranch() {
    commit();
    const other = pick(branches);
    branches.push(`branch-${++stamp}`);
    git("branch", branches.at(-1));
    git("checkout", "--detach", other);
    return `check out ${other}`;
  }
  const steps = [
    edit,
    edit,
    edit,
    editFixed,
    editFixed,
    switchBranch,
    addFolder,
    inFolder((folder) => move(folder, `${dirname(folder)}/moved-${++stamp}`)),
    inFolder((folder) => (remove(`${site}/${folder}`), `delete ${folder}`)),
    inFolder((_, path = pick(movable())) => move(path, path.replace(/\.\w+$/, `-${++stamp}$&`))),
    inFolder((_, path = pick(movable())) => (remove(`${site}/${path}`), `delete ${path}`)),
    // A page becomes one of another kind, so that it gains or loses imports, code or a component of its own.
    inFolder((folder) => save(`${folder}/${pick(PAGES.slice(1))}`, TEXTS[pick(PAGES)])),
    inFolder((folder) => {
      const names = find(`${folder}/[a-z]*.{md,mdx}`).map((path) => basename(path));
      return save(`${folder}/table-of-contents.json`, () =>
        JSON.stringify([...names.slice(below(3)).reverse(), "..."]),
      );
    }),
    // Only webpack sees that this file is broken or gone for a while.
    inFolder(async (folder) => {
      const path = `${folder}/parts/tone.js`;
      const text = readFileSync(`${site}/${path}`);
      if (below(2)) remove(`${site}/${path}`);
      else write(site, { [path]: "export const = ;" });
      await pause(below(2000));
      write(site, { [path]: text });
      return `break and mend ${path}`;
    }),
    // Another folder takes the name, and whatever watched the old one hears no more.
    inFolder((folder, path = pick([folder, dirname(SHARED)])) => {
      cpSync(`${site}/${path}`, `${site}/.copy`, { recursive: true });
      move(path, `.old-${++stamp}`);
      move(".copy", path);
      return `replace ${path} with a copy`;
    }),
  ];

  write(site, fresh(FIXED));
  for (const folder of ["first", "second/inner"]) addFolder(`content/docs/${folder}`);
  git("init");
  commit();
  git("branch", "start");
  return async () => {
    const done = await pick(steps)();
    // Some steps come together, some while the server is at work, and some when it has finished.
    await pause(pick([0, 50, 300, 700, 1500]));
    return done;
  };
}
