export const ASSETS_FOLDER = "docs-assets";
export const SEARCH_FOLDER = "pagefind";

const RESERVED: [pattern: RegExp, use: string][] = [
  [/^page-data(\/|$)/, "Gatsby keeps the data of its pages in /page-data/"],
  [/^index(\/|$)/, 'Gatsby stores the home page under the name "index"'],
  [/(^|\/)(index\.html|page-data\.json)(\/|$)|^(404|500)\.html(\/|$)/, "Gatsby writes a file of that name"],
  [/^(dev-404-page|_gatsby|___graphql|__graphql)(\/|$)/, "Gatsby serves that path itself"],
  [
    /^(sitemap\.xml|llms\.txt|webpack\.stats\.json|chunk-map\.json|app-data\.json|\.nojekyll)(\/|$)/,
    "the build writes a file of that name",
  ],
  [new RegExp(`^${ASSETS_FOLDER}(/|$)`), "images and other files are published there"],
  [new RegExp(`^${SEARCH_FOLDER}/`), "the search index is published there"],
];

/** Why no page can have this key, if none can. */
export const reservedUse = (key: string): string | undefined => RESERVED.find(([pattern]) => pattern.test(key))?.[1];

/** The key of the page that Gatsby makes from a file in `src/pages`. */
export const codePageKey = (file: string): string =>
  file
    .slice("src/pages/".length)
    .replace(/\.\w+$/, "")
    .replace(/(^|\/)index$/, "");
