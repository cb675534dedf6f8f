import { expect, test } from "vitest";
import webpack from "webpack";
import { folder } from "../../testing";
import { minify } from "./minify";
import { dropIdleLinter, hashByOutput, versionCacheBySetup } from "./webpack";

class Minifier {
  constructor(readonly options = {}) {}
}
const tools = { minifyJs: (options) => new Minifier(options), minifyCss: () => new Minifier({ css: true }) };

test("Gatsby's minifiers are replaced only if nobody has changed them", async () => {
  const after = (minimizer) => {
    const optimization = { minimizer };
    minify(tools, ["chrome110"])({ options: { optimization } });
    return optimization.minimizer;
  };
  const [js, css] = [tools.minifyJs(), tools.minifyCss()];
  for (const changed of [[css], [js, css, () => {}], [tools.minifyJs({ keep_fnames: true }), css], [], undefined])
    expect(after(changed)).toBe(changed);

  const [{ options }] = after([js, css]);
  const { code } = await options.minify({ "a.css": "a { b { color: red } }" }, undefined, options.terserOptions);
  expect(code.trim(), "nesting, which that browser lacks").toBe("a b{color:red}");

  const module = "push({ 1() { /*! Notice */ function unused() { never(); } used(); } });";
  const script = await options.minify({ "a.js?1": module }, undefined, options.terserOptions);
  expect([script.code.trim(), script.extractedComments]).toEqual(["push({1(){used()}});", ["/*! Notice */"]]);
  await expect(options.minify({ "a.js": "let = = 1" }, undefined, options.terserOptions)).rejects.toThrow("Unexpected");
});

test("a cache with a version or dependencies of the site's own stays as it is", () => {
  const after = (own) => {
    const cache = { type: "filesystem", buildDependencies: { config: ["a", "b"] }, ...own };
    versionCacheBySetup("1", 2)({ options: { cache }, hooks: { done: { tap() {} } } });
    return cache.version;
  };
  expect(after({})).toMatch(/^\w{40}$/);
  expect(after({ version: "mine" })).toBe("mine");
  expect(after({ buildDependencies: { config: ["a", "b"], tokens: ["c"] } })).toBeUndefined();
  expect(after({ type: "memory" })).toBeUndefined();
});

test.each(["[name].js", "[name]-[contenthash].js"])(
  "a change of code changes the build's hash, with files named %s",
  async (filename) => {
    const hashOf = (code) => {
      const context = folder({ "/a.js": code });
      const config = {
        mode: "none",
        context,
        entry: "./a.js",
        output: { filename, path: `${context}/out` },
        plugins: [hashByOutput],
      };
      return new Promise((done, fail) => webpack(config, (error, stats) => (error ? fail(error) : done(stats.hash))));
    };
    expect(await hashOf("one();")).not.toBe(await hashOf("two();"));
  },
);

test("only Gatsby's own linter is dropped", () => {
  class ESLintWebpackPlugin extends Minifier {}
  const [gatsbys, own] = [["js", "jsx"], ["ts"]].map((extensions) => new ESLintWebpackPlugin({ extensions }));
  const after = (plugins, site = folder([])) => {
    const config = { plugins };
    dropIdleLinter(config, site);
    return config.plugins;
  };
  expect([after([gatsbys, own]), after([own])]).toEqual([[own], [own]]);
  expect(after([gatsbys], folder(["/src/a.jsx"]))).toEqual([gatsbys]);
});
