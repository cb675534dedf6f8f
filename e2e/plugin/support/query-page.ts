import { readFileSync } from "node:fs";

/** A page that only runs a query, whose result `queried` gives after a build. */
export const queryPage = (query) => ({
  "src/pages/query.tsx": `import { graphql } from "gatsby";\nexport default function Query() { return null; }\nexport const query = graphql\`${query}\`;`,
});

export const queried = (site) =>
  JSON.parse(readFileSync(`${site}/public/page-data/query/page-data.json`, "utf8")).result.data;
