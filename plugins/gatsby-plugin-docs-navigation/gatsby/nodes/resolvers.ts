import type { CreateResolversArgs, Node } from "gatsby";
import type { GraphQLSchema } from "gatsby/graphql";
import type { Fields } from "../../base/values";
import { layoutMenus, plainMenu, type BuiltMenuItem, type BuiltMenus } from "../../model/menus/build";
import { fieldName, restoredFrontmatter } from "./frontmatter";
import { asView, editionNodeId, SITE_NODE_ID } from "./schema";
import type { Shared } from "./shared";

interface Asked {
  language?: string;
  version?: string;
}

interface Context {
  nodeModel: {
    getNodeById(args: { id: string }): Node | null;
    trackPageDependencies(result: unknown[], dependencies: { connectionType: string }): unknown;
  };
}

function dataFields(menus: BuiltMenus) {
  const kinds = new Map<string, Set<string>>();
  const visit = ({ data = {}, items }: BuiltMenuItem) => {
    for (const [key, value] of Object.entries(data))
      kinds.set(key, (kinds.get(key) ?? new Set()).add(value == null ? "" : typeof value));
    items.forEach(visit);
  };
  for (const [, items] of menus) items.forEach(visit);
  const scalars: Record<string, string> = { string: "String", number: "Float", boolean: "Boolean" };
  return [...kinds]
    .filter(([key]) => !/^(identifier|title|url|weight|items|data|page)$/.test(key))
    .map(([key, types]) => [
      fieldName(key),
      { type: scalars[[...types].join("")] ?? "JSON", resolve: (item: BuiltMenuItem) => item.data?.[key] },
    ]);
}

export function addResolvers({ createResolvers, intermediateSchema }: CreateResolversArgs, shared: Shared): void {
  const allMenus = shared.editions.flatMap(({ menus }) => menus);
  const menusOf = ({ language = shared.editions[0]!.language, version = shared.editions[0]!.version }: Asked) =>
    new Map(
      shared.editions.find(
        (each) => each.language.toLowerCase() === language?.toLowerCase() && each.version === version,
      )?.menus,
    );
  const asked = { language: "String", version: "String" };
  /** Makes a query depend on what the menus come from, and gives the node that owns them. */
  const track = ({ nodeModel }: Context, owner = SITE_NODE_ID) => {
    for (const id of shared.usedIds) nodeModel.getNodeById({ id });
    for (const connectionType of shared.usedTypes) nodeModel.trackPageDependencies([], { connectionType });
    return nodeModel.getNodeById({ id: owner });
  };
  const page = {
    type: (intermediateSchema as GraphQLSchema).getType(shared.pageType) ? shared.pageType : "DocsPage",
    resolve: ({ nodeId }: BuiltMenuItem, _: unknown, { nodeModel }: Context) =>
      nodeId && asView(nodeModel.getNodeById({ id: nodeId })),
  };
  const menusByEdition = new Map(shared.editions.map((each) => [editionNodeId(each), layoutMenus(each.menus)]));
  // What all the pages of an edition share.
  const commons = new Map<string, { text: unknown; fields: object }>();
  function parsedOnce(id: string, text: unknown): object {
    if (commons.get(id)?.text !== text)
      commons.set(id, { text, fields: { ...JSON.parse(String(text)), ...menusByEdition.get(id) } });
    return commons.get(id)!.fields;
  }
  const edition = {
    async resolve(
      node: Node,
      args: unknown,
      context: Context,
      info: { originalResolver(...args: unknown[]): Promise<object> },
    ) {
      const id = node.editionId as string | undefined;
      const common = id && track(context, id)?.common;
      if (!common) return null;
      return { ...parsedOnce(id, common), ...(await info.originalResolver(node, args, context, info)) };
    },
  };
  const menuField = (name: string) => [
    fieldName(name),
    { type: "[DocsMenuItem!]!", resolve: (menus: Map<string, BuiltMenuItem[]>) => menus.get(name) ?? [] },
  ];
  const mixedField = (key: string) => [
    fieldName(key),
    { type: "JSON", resolve: (stored: Fields) => new Map(Object.entries(restoredFrontmatter(stored))).get(key) },
  ];
  const isFree = ([name]: unknown[]) => !(String(name) in Object.prototype);
  createResolvers({
    Query: {
      docsView: {
        type: "DocsView",
        args: { id: "String!" },
        resolve: (_: unknown, { id }: { id: string }, { nodeModel }: Context) => asView(nodeModel.getNodeById({ id })),
      },
      menus: {
        type: "DocsMenus!",
        args: asked,
        resolve: (_: unknown, args: Asked, context: Context) => (track(context), menusOf(args)),
      },
      docsMenu: {
        type: "JSON!",
        args: { name: "String!", ...asked },
        resolve: (_: unknown, { name, ...args }: { name: string } & Asked, context: Context) => (
          track(context),
          plainMenu(menusOf(args).get(name) ?? [])
        ),
      },
    },
    DocsPage: { edition },
    DocsFolderPage: { edition },
    DocsMenus: Object.fromEntries([...new Map(allMenus).keys()].map(menuField).filter(isFree)),
    DocsMenuItem: { ...Object.fromEntries(dataFields(allMenus).filter(isFree)), page },
    DocsFrontmatter: Object.fromEntries(shared.mixedKeys.map(mixedField).filter(isFree)),
  });
}
