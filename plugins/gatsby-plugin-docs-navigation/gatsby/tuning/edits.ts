// In develop Gatsby gathers changes to nodes for half a second, unless it has a full batch sooner.
import type { NodePluginArgs } from "gatsby";
import type { Written } from "../nodes/node-writer";
import { SITE_NODE_ID } from "../nodes/schema";

const FULL_BATCH = 100;

/** The text of each generated module, by its path. */
type Modules = Map<string, string>;

/** Whether no more is to come. A page that went may be back in a moment, and a module's file has yet to reach Gatsby. */
export const isPlainEdit = ({ edited, addedOrGone }: Written, before: Modules, after: Modules): boolean =>
  edited > 0 &&
  addedOrGone === 0 &&
  before.size === after.size &&
  [...after].every(([path, text]) => before.get(path) === text);

/** Fills the batch with touches, which change nothing. */
export function skipWait({ actions, getNode }: NodePluginArgs): void {
  const node = getNode(SITE_NODE_ID);
  if (node) for (let count = 0; count < FULL_BATCH; count++) actions.touchNode(node);
}
