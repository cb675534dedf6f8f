import { site } from "../../testing";

export const declare = (editions) => ({
  "/content/editions.ts": `export default ${JSON.stringify(editions, null, 1)};`,
});

export const old = (name = "1.0") => ({ name, roots: [`content/versions/${name}`] });

/** English and French, unless `editions` says otherwise. A name such as "1.0:a.md" is a file of that version. */
export const editions = (files, declared = {}, options = {}) =>
  site(
    {
      ...declare({ languages: ["en", "fr"], ...declared }),
      ...Object.fromEntries(
        Object.entries(files).map(([name, text]) => [name.replace(/^([\w.]+):/, "/content/versions/$1/"), text]),
      ),
    },
    options,
  );

export const labels = (built, url) => {
  const lines = (items) => items.flatMap((item) => [item.label, ...lines(item.items ?? []).map((line) => `  ${line}`)]);
  return lines(built.editionOf(url).model.trees.all[0].items);
};

export const menu = (built, url) =>
  new Map(built.editionOf(url).model.menus).get("main").map((item) => `${item.title} ${item.url}`);

export const redirects = (built) =>
  Object.fromEntries([...built.redirects.values()].map(({ from, to }) => [`/${from}`, to.url]));
