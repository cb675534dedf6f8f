import type { CreateSchemaCustomizationArgs, Node } from "gatsby";
import type { Fields } from "../../base/values";
import { readBulk } from "./bulk";
import { FRONTMATTER_FIELDS } from "./frontmatter";

export const SITE_NODE_ID = "DocsSite";
export const editionNodeId = ({ prefix }: { prefix: string }): string => `DocsEdition /${prefix}`;

const TYPES = `
  type DocsFrontmatter @infer { ${FRONTMATTER_FIELDS} }
  type DocsPageFields @dontInfer { slug: String!, priority: Float, category: String! }
  interface DocsView { id: ID!, path: String!, title: String!, label: String!, description: String, navigation: JSON, cards: JSON, edition: JSON, head: JSON }
  type DocsEditionPage implements Node @dontInfer { path: String! }
  type DocsTab @dontInfer { name: String!, title: String!, url: String!, top: String! }
  type DocsRoute @dontInfer { id: String!, path: String!, generated: Boolean!, mdxFile: String }
  type SiteNavigationFields @dontInfer { isRoot: Boolean }
  type DocsMenus @dontInfer { main: [DocsMenuItem!]!, footer: [DocsMenuItem!]! }
  type DocsMenuItem @dontInfer {
    identifier: String!, title: String!, url: String, weight: Float, data: JSON, items: [DocsMenuItem!]!
  }
`;

/** Gatsby keeps `fields` for what other plugins add, so ours are stored beside it and merged on the way out. */
export const fieldsOf = (node: Fields): Fields | null =>
  node.ownFields || node.fields ? { ...(node.ownFields as Fields), ...(node.fields as Fields) } : null;

/** A page of another edition, as the type that it would have in the main one. */
export const asView = (node: Node | null): Node | null =>
  node?.viewType ? { ...node, internal: { ...node.internal, type: String(node.viewType) } } : node;

/** Declares every type, so that each query works on an empty site. */
export function declareTypes({ actions, cache, schema, getNodesByType }: CreateSchemaCustomizationArgs): void {
  const nodeType = (name: string, fields: Parameters<typeof schema.buildObjectType>[0]["fields"], infer = false) =>
    schema.buildObjectType({
      name,
      fields,
      interfaces: name.endsWith("Page") ? ["Node", "DocsView"] : ["Node"],
      extensions: { infer },
    });
  const bulk = <Value>({ id }: Node, name: string) => readBulk<Value>(cache.directory, id, name);
  const json = (name: string) => ({ type: "JSON", resolve: (node: Node) => bulk(node, name) });
  const page = {
    path: "String!",
    title: "String!",
    label: "String!",
    description: "String",
    navigation: json("navigation"),
    cards: json("cards"),
    edition: json("edition"),
    head: json("head"),
  };

  const edition = {
    language: "String!",
    treeFile: "String!",
    tabs: "[DocsTab!]!",
    searchIndexes: "[String!]",
    sidebar: json("sidebar"),
  };

  /** In develop a new module has no node for a moment, and gatsby-plugin-mdx throws on a page without one. */
  function routes(site: Node, { allEditions }: { allEditions?: boolean }) {
    const compiled = new Set(getNodesByType("Mdx").map((node: Node) => node.internal.contentFilePath));
    const lists = allEditions ? ["routes", "otherRoutes"] : ["routes"];
    const all = lists.flatMap((name) => bulk<{ mdxFile?: string }[]>(site, name));
    return all.map((route) => (compiled.has(route.mdxFile) ? route : { ...route, mdxFile: null }));
  }

  actions.createTypes(TYPES);
  actions.createTypes([
    nodeType(
      "DocsPage",
      {
        ...page,
        file: "String!",
        titleId: "String",
        hidden: "Boolean!",
        editUrl: "String",
        markdownUrl: "String",
        lastUpdated: "String",
        body: json("body"),
        outline: json("outline"),
        display: json("display"),
        frontmatter: "DocsFrontmatter!",
        fields: { type: "DocsPageFields!", resolve: fieldsOf },
        ownFields: "JSON",
      },
      true,
    ),
    nodeType("DocsFolderPage", page),
    nodeType("DocsTree", { name: "String!", title: "String!", url: "String!", items: json("items") }),
    nodeType("DocsSite", {
      ...edition,
      errors: "[String!]!",
      identity: json("identity"),
      routes: { type: "[DocsRoute!]!", args: { allEditions: "Boolean" }, resolve: routes },
    }),
    nodeType("DocsEdition", {
      ...edition,
      version: "String",
      prefix: "String!",
      pages: {
        type: "[DocsView!]!",
        resolve: (node: Node, _, { nodeModel }) => nodeModel.getNodesByIds({ ids: bulk(node, "pages") }).map(asView),
      },
    }),
    nodeType("SiteNavigation", {
      title: "String!",
      path: "String!",
      order: "Float",
      fields: { type: "SiteNavigationFields", resolve: fieldsOf },
      childrenSiteNavigation: { type: "[SiteNavigation!]!", extensions: { link: { by: "id", from: "childIds" } } },
    }),
  ]);
}
