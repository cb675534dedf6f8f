import type { CreateResolversArgs, Node, NodePluginArgs } from "gatsby";
import type { GraphQLSchema } from "gatsby/graphql";
import { Problems } from "../base/problems";
import type { Fields } from "../base/values";
import { takesMenusFromNodes } from "../model/build";
import { buildMenus, plainMenu, type BuiltMenuItem, type BuiltMenus } from "../model/menus/build";
import { nodeEntries } from "../model/menus/sources";
import type { GatsbyNodeData } from "../types";
import { fieldName, mixedKeys, restoredFrontmatter } from "./frontmatter";
import { SITE_NODE_ID } from "./nodes";
import { fieldsOf } from "./schema";
import type { Session } from "./session";

/** The part of the schema that depends on the content. Gatsby's query workers have no session, and read it from the cache. */
export interface Shared {
  menus: BuiltMenus;
  mixedKeys: string[];
  /** The type behind `page` on a menu item. */
  pageType: string;
  /** The nodes that the menus were made from. */
  usedTypes: string[];
  usedIds: string[];
}

interface Context {
  nodeModel: {
    getNodeById(args: { id: string }): Node | null;
    trackPageDependencies(result: unknown[], dependencies: { connectionType: string }): unknown;
  };
}

export async function share({ getNode, getNodesByType }: NodePluginArgs, session: Session): Promise<Shared> {
  const { model } = session.loaded;
  const { options } = session.setup;
  const shared: Shared = {
    menus: model.menus,
    mixedKeys: mixedKeys(model),
    pageType: options.sourceNodeType ?? "DocsPage",
    usedTypes: [],
    usedIds: [],
  };
  if (!takesMenusFromNodes(options)) return shared;

  const asWritten = (node: Node): GatsbyNodeData =>
    node.internal.type === "DocsPage"
      ? { ...node, fields: fieldsOf(node), frontmatter: restoredFrontmatter(node.frontmatter as Fields) }
      : node;
  const nodes = {
    getNodesByType(asked: string) {
      // Loaders written for other Markdown plugins ask for their types.
      const type =
        asked === "Mdx" || (asked === "MarkdownRemark" && getNodesByType(asked).length === 0) ? "DocsPage" : asked;
      shared.usedTypes.push(type);
      return getNodesByType(type).map(asWritten);
    },
    getNode(id: string) {
      shared.usedIds.push(id);
      const node = getNode(id);
      return node && asWritten(node);
    },
  };
  const problems = new Problems();
  shared.menus = buildMenus(
    [...model.menuEntries, ...(await nodeEntries(nodes, session.setup, model.linker, problems))],
    problems,
  );
  session.report("menus", problems.sorted());
  return shared;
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
  const menus = new Map(shared.menus);
  const track = ({ nodeModel }: Context) => {
    for (const id of [SITE_NODE_ID, ...shared.usedIds]) nodeModel.getNodeById({ id });
    for (const connectionType of shared.usedTypes) nodeModel.trackPageDependencies([], { connectionType });
  };
  const page = {
    type: (intermediateSchema as GraphQLSchema).getType(shared.pageType) ? shared.pageType : "DocsPage",
    resolve: ({ nodeId }: BuiltMenuItem, _: unknown, { nodeModel }: Context) =>
      nodeId && nodeModel.getNodeById({ id: nodeId }),
  };
  const menuField = (name: string) => [fieldName(name), { type: "[DocsMenuItem!]!", resolve: () => menus.get(name) }];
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
        resolve: (_: unknown, { id }: { id: string }, { nodeModel }: Context) => nodeModel.getNodeById({ id }),
      },
      menus: { type: "DocsMenus!", resolve: (_: unknown, __: unknown, context: Context) => (track(context), {}) },
      docsMenu: {
        type: "JSON!",
        args: { name: "String!" },
        resolve: (_: unknown, { name }: { name: string }, context: Context) => (
          track(context),
          plainMenu(menus.get(name) ?? [])
        ),
      },
    },
    DocsMenus: Object.fromEntries([...menus.keys()].map(menuField).filter(isFree)),
    DocsMenuItem: { ...Object.fromEntries(dataFields(shared.menus).filter(isFree)), page },
    DocsFrontmatter: Object.fromEntries(shared.mixedKeys.map(mixedField).filter(isFree)),
  });
}
