import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../testing";
import { Findings } from "../findings";
import { Repository } from "../repository";
import { Modules } from "./modules";

function read(code, others = {}) {
  const { path, site, top } = workspace({ "config.ts": code, ...others });
  const findings = new Findings();
  const value = new Modules(new Repository(path, site, findings), path).read(`${path}/config.ts`);
  return { value: JSON.parse(JSON.stringify(value)), faults: findings.of("configuration"), top };
}

test("constants, spreads, imports and simple functions are followed", () => {
  const code = `import { defineConfig } from "tool";
    import base, { guide as links } from "./parts.js";
    import data from "./data.json" assert { type: "json" };
    const { name = "none", ...rest } = require("./old.cjs") as any;
    export default defineConfig(async () => ({
      ...base, name, rest, data: data.list.map((n) => n + 1), links: links("/g"), list: list(),
      mode: process.env.DEPLOY ? "preview" : process.env.NODE_ENV,
    }) satisfies object);
    function list() {
      const all = [];
      for (const [key, on] of Object.entries({ a: true, b: false })) if (on) all.push(key.toUpperCase());
      return all;
    }`;
  const others = {
    "parts.ts": "export * from './more'; export default { title: 'T' };",
    "more/index.js": "export const guide = (base) => ['a', 'b'].filter((x) => x !== 'b').map((x) => `${base}/${x}`);",
    "data.json": '{ "list": [1, 2] }',
    "old.cjs": "module.exports = { other: 1 }; module.exports.more = 2;",
  };
  expect(read(code, others).value).toEqual({
    title: "T",
    name: "none",
    rest: { other: 1, more: 2 },
    data: [2, 3],
    links: ["/g/a"],
    list: ["A"],
    mode: "production",
  });
});

test("nothing is run, and nothing of this process can be reached", () => {
  const code = `import fs from "node:fs";
    fs.writeFileSync(__dirname + "/../made", "x");
    ({}).__proto__.polluted = 1;
    Object.assign({}, JSON.parse('{ "__proto__": { "polluted": 1 } }'));
    export default {
      a: typeof [].map.constructor, b: typeof "".constructor, c: typeof (() => 1).call, d: process.env.PATH,
      e: fs.readFileSync(__dirname + "/../secret"), f: typeof Object.getPrototypeOf,
    };`;
  const { value, top } = read(code, { "/secret": "x" });
  expect(value).toEqual({ a: "undefined", b: "undefined", c: "undefined", f: "undefined" });
  expect([existsSync(`${top}/made`), {}.polluted]).toEqual([false, undefined]);
});

test("a value that never ends or cannot be known leaves the others readable", () => {
  const code = `import { made } from "tool"; import { gone } from "./config";
    const loop = () => loop(); const grow = (s) => grow(s + s);
    export default { a: loop(), b: grow("x"), c: made().d, e: gone, title: "T" };`;
  expect(read(code).value).toMatchObject({ a: {}, b: {}, c: {}, title: "T" });
  expect(read('import { made } from "tool";\nexport default made();').faults).toMatchObject([{ line: 2 }]);
});
