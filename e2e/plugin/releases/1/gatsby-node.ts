import type { GatsbyNode } from "gatsby";
import { resolve } from "node:path";

interface Routes {
  docsSite: { routes: { id: string; path: string; mdxFile: string | null }[] };
}

export const createPages: GatsbyNode["createPages"] = async ({ actions, graphql }) => {
  const { data } = await graphql<Routes>("{ docsSite { routes { id path mdxFile } } }");
  for (const { id, path, mdxFile } of data!.docsSite.routes) {
    const component = resolve("src/page.tsx") + (mdxFile ? `?__contentFilePath=${mdxFile}` : "");
    actions.createPage({ path, component, context: { id } });
  }
};
