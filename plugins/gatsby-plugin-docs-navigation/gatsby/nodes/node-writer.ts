import type { NodeInput, NodePluginArgs } from "gatsby";
import { writeBulk } from "./bulk";
import { allNodes, NODE_TYPES } from "./nodes";
import type { Session } from "../session";

const CACHE_KEY = "node digests";
/** The queries for menus depend on these. */
const SHARED_TYPES = new Set(["DocsSite", "DocsEdition"]);

/** How many nodes a write changed. */
export interface Written {
  edited: number;
  addedOrGone: number;
}

/** Makes Gatsby's nodes match the session's model, and leaves alone those that already do. */
export class NodeWriter {
  /** How many writes have changed a node. */
  writes = 0;
  private repeats = 0;

  private constructor(
    private readonly gatsby: NodePluginArgs,
    private readonly session: Session,
    private digests: Map<string, string>,
  ) {}

  static async start(gatsby: NodePluginArgs, session: Session, knowsGatsby: boolean): Promise<NodeWriter> {
    const { cache, actions, getNodesByType } = gatsby;
    const saved: [string, string][] | undefined = await cache.get(CACHE_KEY);
    await cache.del(CACHE_KEY);
    if (saved) {
      // Gatsby would delete the node of every page, only to make it again in the next step.
      if (knowsGatsby) for (const node of getNodesByType("SitePage")) actions.touchNode(node);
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
        if (this.repeats && SHARED_TYPES.has(node.internal.type)) node.internal.contentDigest += `-${this.repeats}`;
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
    if (changed.length + gone.length > 0) this.writes++;
    return { edited, addedOrGone: changed.length - edited + gone.length };
  }

  private stored(): Map<string, string> {
    const nodes = NODE_TYPES.flatMap((type) => this.gatsby.getNodesByType(type));
    return new Map(nodes.map(({ id, internal }) => [id, internal.contentDigest]));
  }

  /** Whether Gatsby has the nodes of the last write, and no others. */
  isStored(): boolean {
    const stored = this.stored();
    return stored.size === this.digests.size && [...stored].every(([id, digest]) => this.digests.get(id) === digest);
  }

  /** Writes what Gatsby lacks, and has it make the pages and the menus again. */
  writeAgain(): void {
    this.digests = this.stored();
    this.repeats++;
    this.write();
  }

  /** Called when a build has succeeded, so that the next may trust the nodes. */
  async commit(): Promise<void> {
    await this.gatsby.cache.set(CACHE_KEY, [...this.digests]);
  }
}
