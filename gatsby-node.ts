import type { GatsbyNode } from "gatsby";
import { resolve } from "node:path";

interface Routes {
  docsSite: { routes: { id: string; path: string; mdxFile: string | null }[] };
}

export const createPages: GatsbyNode["createPages"] = async ({ actions, graphql }) => {
  const { data, errors } = await graphql<Routes>("{ docsSite { routes(allEditions: true) { id path mdxFile } } }");
  if (!data) throw errors;
  const template = resolve("src/templates/page.tsx");
  for (const { id, path, mdxFile } of data.docsSite.routes) {
    actions.createPage({
      path,
      component: mdxFile ? `${template}?__contentFilePath=${mdxFile}` : template,
      context: { id },
    });
  }
  // Last, because Gatsby copies any page at /404/ to this path, and a page about that status is no "not found" page.
  actions.createPage({ path: "/404.html", component: resolve("src/templates/not-found.tsx") });
};

export const createSchemaCustomization: GatsbyNode["createSchemaCustomization"] = ({ actions }) => {
  actions.createTypes(`
    type SiteSiteMetadata { title: String, description: String, siteUrl: String, logo: String, links: [SiteLink!] }
    type SiteLink { title: String!, url: String! }
  `);
};
