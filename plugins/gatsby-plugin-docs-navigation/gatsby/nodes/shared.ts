import type { Node, NodePluginArgs } from "gatsby";
import { Problems } from "../../base/problems";
import type { Fields } from "../../base/values";
import { takesMenusFromNodes } from "../../model/build";
import { buildMenus, type BuiltMenus } from "../../model/menus/build";
import { nodeEntries } from "../../model/menus/sources";
import type { GatsbyNodeData } from "../../types";
import { mixedKeys, restoredFrontmatter } from "./frontmatter";
import { fieldsOf } from "./schema";
import type { Session } from "../session";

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
