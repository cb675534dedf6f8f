// How each generator builds its site, and where it puts it unless it is told otherwise.
const BUILDS: Record<string, [command: string, folder: string]> = {
  Docusaurus: ["npx docusaurus build", "build"],
  MkDocs: ["mkdocs build", "site"],
  VitePress: ["npx vitepress build", ".vitepress/dist"],
  Starlight: ["npx astro build", "dist"],
  mdBook: ["mdbook build", "book"],
  Hugo: ["hugo", "public"],
  Jekyll: ["bundle exec jekyll build", "_site"],
  Nextra: ["npx next build", ".next"],
};

/** Undefined for a generator that gives its owners no HTML. */
export const buildOf = (generator: string): [command: string, folder: string] | undefined =>
  Object.hasOwn(BUILDS, generator) ? BUILDS[generator] : undefined;
