import type { GatsbyNode } from "gatsby";
import { resolve } from "node:path";

type Route = { id: string; path: string; mdxFile: string | null };

export const createPages: GatsbyNode["createPages"] = async ({ actions: { createPage }, graphql }) => {
  const query = "{ docsSite { routes(allEditions: true) { id path mdxFile } } }";
  const { routes } = (await graphql<{ docsSite: { routes: Route[] } }>(query)).data!.docsSite;
  for (const { id, path, mdxFile } of routes)
    createPage({
      path,
      component: resolve("src/page.tsx") + (mdxFile ? `?__contentFilePath=${mdxFile}` : ""),
      context: { id },
    });
  createPage({ path: "/404.html", component: resolve("src/missing.tsx") });
};
