import type { NodeInput, NodePluginArgs } from "gatsby";
import { allNodes, NODE_TYPES } from "./nodes";
import type { Session } from "./session";

const CACHE_KEY = "node digests";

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

  async write(): Promise<void> {
    const { actions, cache, getNode } = this.gatsby;
    const current = new Map<string, string>();
    const changed: NodeInput[] = [];
    const writes: Promise<unknown>[] = [];
    for (const { node, bulk } of allNodes(this.session)) {
      current.set(node.id, node.internal.contentDigest);
      if (this.digests.get(node.id) === node.internal.contentDigest) continue;
      changed.push(node);
      if (bulk) writes.push(cache.set(node.id, bulk));
      // Lets the cache write what it holds in memory.
      if (writes.length >= 500) await Promise.all(writes.splice(0));
    }
    await Promise.all(writes);

    // With no pause from here on, so that develop gets all of one change together.
    for (const node of changed) actions.createNode(node);
    const gone = [...this.digests.keys()].filter((id) => !current.has(id));
    for (const node of gone.map((id) => getNode(id))) if (node) actions.deleteNode(node);
    this.digests = current;
    await Promise.all(gone.map((id) => cache.del(id)));
  }

  /** Called when a build has succeeded, so that the next may trust the nodes. */
  async commit(): Promise<void> {
    await this.gatsby.cache.set(CACHE_KEY, [...this.digests]);
  }
}
