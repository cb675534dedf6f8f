import type { NodeInput, NodePluginArgs } from "gatsby";
import { writeBulk } from "./bulk";
import { allNodes, NODE_TYPES } from "./nodes";
import type { Session } from "../session";

const CACHE_KEY = "node digests";

/** How many nodes a write changed. */
export interface Written {
  edited: number;
  addedOrGone: number;
}

/** Makes Gatsby's nodes match the session's model, and leaves alone those that already do. */
export class NodeWriter {
  private constructor(
    private readonly gatsby: NodePluginArgs,
    private readonly session: Session,
    private digests: Map<string, string>,
  ) {}

  static async start(gatsby: NodePluginArgs, session: Session): Promise<NodeWriter> {
    const { cache, actions, getNodesByType } = gatsby;
    const saved: [string, string][] | undefined = await cache.get(CACHE_KEY);
    await cache.del(CACHE_KEY);
    if (saved) {
      // Gatsby would delete the node of every page, only to make it again in the next step.
      for (const node of getNodesByType("SitePage")) actions.touchNode(node);
    } else {
      // A run that failed has stored its nodes, but not the fact that their pages are out of date.
      for (const type of NODE_TYPES) for (const node of getNodesByType(type)) actions.deleteNode(node);
    }
    return new NodeWriter(gatsby, session, new Map(saved));
  }

  /** With no pause, so that develop gets all of one change together. */
  write(): Written {
    const { actions, cache, getNode } = this.gatsby;
    const current = new Map<string, string>();
    const changed: NodeInput[] = [];
    writeBulk(cache.directory, (add) => {
      for (const { node, bulk } of allNodes(this.session)) {
        current.set(node.id, node.internal.contentDigest);
        if (bulk) add(node.id, bulk);
        if (this.digests.get(node.id) !== node.internal.contentDigest) changed.push(node);
      }
    });

    for (const node of changed) actions.createNode(node);
    const gone = [...this.digests.keys()].filter((id) => !current.has(id));
    for (const node of gone.map((id) => getNode(id))) if (node) actions.deleteNode(node);
    const edited = changed.filter(({ id }) => this.digests.has(id)).length;
    this.digests = current;
    return { edited, addedOrGone: changed.length - edited + gone.length };
  }

  /** Called when a build has succeeded, so that the next may trust the nodes. */
  async commit(): Promise<void> {
    await this.gatsby.cache.set(CACHE_KEY, [...this.digests]);
  }
}
