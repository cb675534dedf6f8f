import type { CreateResolversArgs, Node, NodePluginArgs } from "gatsby";
import type { GraphQLSchema } from "gatsby/graphql";
import { Problems } from "../base/problems";
import type { Fields } from "../base/values";
import { takesMenusFromNodes } from "../model/build";
import { buildMenus, plainMenu, type BuiltMenuItem, type BuiltMenus } from "../model/menus/build";
import { nodeEntries } from "../model/menus/sources";
import type { GatsbyNodeData } from "../types";
import { editionNodeId, layoutMenus } from "./editions";
import { fieldName, mixedKeys, restoredFrontmatter } from "./frontmatter";
import { SITE_NODE_ID } from "./nodes";
import { asView, fieldsOf } from "./schema";
import type { Session } from "./session";

/** The part of the schema that depends on the content. Gatsby's query workers have no session, and read it from the cache. */
export interface Shared {
  /** The main edition is the first. */
  editions: { prefix: string; language: string; version?: string; menus: BuiltMenus }[];
  mixedKeys: string[];
  /** The type behind `page` on a menu item. */
  pageType: string;
  /** The nodes that the menus were made from. */
  usedTypes: string[];
  usedIds: string[];
}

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

export async function share({ getNode, getNodesByType }: NodePluginArgs, session: Session): Promise<Shared> {
  const { editions, models } = session.loaded;
  const { options } = session.setup;
  const shared: Shared = {
    editions: editions.map(({ prefix, language, version, model }) => ({
      prefix,
      language: language?.tag ?? options.language,
      version: version?.name,
      menus: model.menus,
    })),
    mixedKeys: mixedKeys(models),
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
  for (const [index, { menuEntries, linker, rules }] of models.entries()) {
    const problems = new Problems();
    const entries = [...menuEntries, ...(await nodeEntries(nodes, session.setup, linker, problems))];
    shared.editions[index]!.menus = buildMenus(entries, rules.reword, problems);
    if (index === 0) session.report("menus", problems.sorted());
  }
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
  const allMenus = shared.editions.flatMap(({ menus }) => menus);
  const menusOf = ({ language = shared.editions[0]!.language, version = shared.editions[0]!.version }: Asked) =>
    new Map(
      shared.editions.find(
        (each) => each.language.toLowerCase() === language?.toLowerCase() && each.version === version,
      )?.menus,
    );
  const asked = { language: "String", version: "String" };
  const track = ({ nodeModel }: Context, owner = SITE_NODE_ID) => {
    for (const id of [owner, ...shared.usedIds]) nodeModel.getNodeById({ id });
    for (const connectionType of shared.usedTypes) nodeModel.trackPageDependencies([], { connectionType });
  };
  const page = {
    type: (intermediateSchema as GraphQLSchema).getType(shared.pageType) ? shared.pageType : "DocsPage",
    resolve: ({ nodeId }: BuiltMenuItem, _: unknown, { nodeModel }: Context) =>
      nodeId && asView(nodeModel.getNodeById({ id: nodeId })),
  };
  const menusByEdition = new Map(shared.editions.map((each) => [editionNodeId(each), layoutMenus(each.menus)]));
  const edition = {
    async resolve(
      node: Node,
      args: unknown,
      context: Context,
      info: { originalResolver(...args: unknown[]): Promise<object> },
    ) {
      const id = node.editionId as string | undefined;
      const common = id && context.nodeModel.getNodeById({ id })?.common;
      if (!common) return null;
      track(context, id);
      return {
        ...JSON.parse(String(common)),
        ...menusByEdition.get(id),
        ...(await info.originalResolver(node, args, context, info)),
      };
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
