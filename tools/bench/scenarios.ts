import { makePages } from "../../e2e/plugin/support/pages";
import { check } from "./check";
import { addedPage, compare, editions } from "./compare";
import { shape, withExpressions, withImports } from "./content";
import { editInDevelop, startOfDevelop } from "./develop";
import { growth } from "./growth";
import { imported } from "./imported";
import { besideDocusaurus, besideProse } from "./openapi";
import { blog, huge, importsHtml, scale } from "./scale";
import { searchCost } from "./search/cost";
import { searchQuality } from "./search/quality";

export const SCENARIOS: Record<string, (runs: number, folders: string[]) => Promise<void>> = {
  "20-md": compare(() => makePages(shape(20))),
  "1000-md": compare(() => makePages(shape(1000))),
  "1000-mdx": compare(() => makePages(shape(1000, "nested", "mdx"))),
  "5000-md": compare(() => makePages(shape(5000))),
  "1000-imports": compare(() => withImports(1000)),
  "200-expressions": compare(() => withExpressions(200)),
  editions,
  hugo: addedPage,
  nested: scale("nested"),
  flat: scale("flat"),
  blog,
  openapi: besideProse,
  "openapi-docusaurus": besideDocusaurus,
  "imports-html": importsHtml,
  "50000-md": huge,
  imported,
  start: startOfDevelop,
  develop: editInDevelop,
  check,
  growth,
  search: (_, folders) => searchQuality(folders),
  "search-cost": searchCost,
};
