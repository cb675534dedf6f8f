// Generators whose sources are not read. Each is known by a file, so that its owner can be sent to the built HTML.
import { fieldsOf } from "../old/data";
import type { Repository } from "../old/repository";
import type { Generator } from "./types";

export interface OtherGenerator extends Pick<Generator, "name" | "find"> {
  /** The command to run in its folder, and where that usually writes. */
  build: string;
  output: string;
  /** Set for what many projects use for something else than their documentation. */
  isGeneral?: boolean;
  advice?: string;
}

type Find = Generator["find"];

/** The first of some files, if it holds a pattern. Their names are parted by spaces, and `*` is a script's ending. */
const file =
  (names: string, pattern?: RegExp): Find =>
  (folder, repository) =>
    names
      .split(" ")
      .flatMap((name) => ["js", "mjs", "cjs", "ts", "mts", "tsx"].map((ending) => name.replace("*", ending)))
      .map((name) => `${folder}/${name}`)
      .find((path) => repository.isFile(path) && (!pattern || pattern.test(repository.text(path) ?? "")));

/** The names of the packages that a folder's package.json asks for. */
export function dependenciesOf(folder: string, repository: Repository): string[] {
  try {
    const { dependencies, devDependencies } = JSON.parse(repository.text(`${folder}/package.json`) ?? "{}");
    return Object.keys({ ...fieldsOf(dependencies), ...fieldsOf(devDependencies) });
  } catch {
    return []; // It may belong to no site at all, so it is not reported.
  }
}

/** The same, in a project that asks for one of some packages. */
const using =
  (packages: RegExp, names: string): Find =>
  (folder, repository) => {
    const found = file(names)(folder, repository);
    return found && dependenciesOf(folder, repository).some((name) => packages.test(name)) ? found : undefined;
  };

const NEXT = { build: "npx next build", output: "out", advice: 'Next.js writes HTML only with output: "export".' };
const NUXT = { build: "npx nuxt generate", output: ".output/public" };
const GATSBY = {
  build: "npx gatsby build",
  output: "public",
  advice: 'Its pages may also work here as they are: see "Gatsby conventions" in the manual\'s page on migrating.',
};
const GATSBY_THEME = /gatsby-theme|theme-(docs|doctocat)|doctocat|smooth-doc/;
const SPHINX_SETTING = /^(extensions|html_theme|master_doc|root_doc|project)\s*[=:]|sphinx/m;

/** Of two that are found in one folder, the first counts. */
export const OTHERS: OtherGenerator[] = [
  {
    name: "Sphinx",
    find: file("conf.py", SPHINX_SETTING),
    build: "sphinx-build -b html . _build/html",
    output: "_build/html",
  },
  {
    name: "Jupyter Book",
    find: file("_toc.yml", /^(format|root):|^- file:/m),
    build: "jupyter-book build .",
    output: "_build/html",
  },
  { name: "MyST", find: file("myst.yml"), build: "myst build --html", output: "_build/html" },
  {
    name: "Quarto",
    find: file("_quarto.yml _quarto.yaml"),
    build: "quarto render --output-dir _site",
    output: "_site",
  },
  { name: "Zensical", find: file("zensical.toml"), build: "zensical build", output: "site" },
  { name: "Fumadocs", find: using(/^fumadocs-/, "source.config.* next.config.*"), ...NEXT },
  {
    name: "VuePress",
    find: file(".vuepress/config.* .vuepress/config.yml .vuepress/config.toml"),
    build: "npx vuepress build .",
    output: ".vuepress/dist",
  },
  {
    name: "VuePress",
    find: file("vuepress.config.*"),
    build: "npx vuepress build docs",
    output: "docs/.vuepress/dist",
  },
  { name: "Rspress", find: file("rspress.config.*"), build: "npx rspress build", output: "doc_build" },
  { name: "Antora", find: file("antora-playbook.yml"), build: "npx antora antora-playbook.yml", output: "build/site" },
  {
    name: "Antora",
    find: file("antora.yml"),
    build: "npx antora PLAYBOOK",
    output: "build/site",
    advice: "The playbook may lie in another repository, and then the result does too.",
  },
  { name: "Docus", find: using(/^(docus|@nuxt-themes\/docus)$/, "nuxt.config.* app.config.* package.json"), ...NUXT },
  { name: "Vocs", find: file("vocs.config.*"), build: "npx vocs build", output: "docs/dist" },
  { name: "dumi", find: file(".dumirc.*"), build: "npx dumi build", output: "dist" },
  { name: "Docz", find: file("doczrc.*"), build: "npx docz build", output: ".docz/dist" },
  {
    name: "Retype",
    find: file("retype.yml retype.yaml retype.json"),
    build: "npx retypeapp build --output _site",
    output: "_site",
  },
  { name: "DocFX", find: file("docfx.json"), build: "docfx docfx.json", output: "_site" },
  { name: "Hexo", find: using(/^hexo$/, "_config.yml"), build: "npx hexo generate", output: "public" },
  {
    name: "Zola",
    find: file("zola.toml config.toml", /^base_url\s*=[^]*^(compile_sass|build_search_index|\[markdown\]|\[extra\])/m),
    build: "zola build",
    output: "public",
  },
  { name: "Documenter", find: file("make.jl", /makedocs/), build: "julia --project make.jl", output: "build" },
  { name: "pkgdown", find: file("_pkgdown.yml"), build: 'Rscript -e "pkgdown::build_site()"', output: "docs" },
  { name: "bookdown", find: file("_bookdown.yml"), build: 'Rscript -e "bookdown::render_book()"', output: "_book" },
  { name: "Pelican", find: file("pelicanconf.py"), build: "pelican content", output: "output" },
  {
    name: "Middleman",
    find: file("Gemfile", /^\s*gem ["']middleman["']/m),
    build: "bundle exec middleman build",
    output: "build",
  },
  { name: "Gatsby", find: using(GATSBY_THEME, "gatsby-config.*"), ...GATSBY },
  ...[
    { name: "Gatsby", find: file("gatsby-config.*"), ...GATSBY },
    { name: "Eleventy", find: file("eleventy.config.* .eleventy.*"), build: "npx @11ty/eleventy", output: "_site" },
    { name: "Nuxt Content", find: using(/^@nuxt\/content/, "nuxt.config.*"), ...NUXT },
    { name: "Next.js", find: using(/mdx|markdoc|contentlayer|velite/, "next.config.*"), ...NEXT },
    { name: "Astro", find: file("astro.config.*"), build: "npx astro build", output: "dist" },
    {
      name: "SvelteKit",
      find: using(/mdsvex|sveltepress|kit-docs/, "svelte.config.*"),
      build: "npx vite build",
      output: "build",
      advice: "SvelteKit writes HTML only with adapter-static.",
    },
    { name: "Doxygen", find: file("Doxyfile"), build: "doxygen", output: "html" },
  ].map((other) => ({ ...other, isGeneral: true })),
];
