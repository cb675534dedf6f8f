import type { Nodes, Root } from "mdast";
import { markAlert } from "./alerts";
import { callout } from "./callouts";
import { codeGroup } from "./code-groups";
import { gatherContainers, type Fence } from "./containers";
import { details } from "./details";
import type { ContainerSyntax } from "./nodes";
import { plainContainer } from "./plain-containers";
import { groupLooseTabs, tab, tabs } from "./tabs";

/** What may stand between `:::` lines. */
const CONTAINERS = [callout, details, codeGroup, tabs, tab, plainContainer];

const readContainer: ContainerSyntax = (container) => CONTAINERS.map((read) => read(container)).find(Boolean);

/** Turns alerts and containers into elements and components. */
export function markBlocks(tree: Root, fences: Fence[]): void {
  const visit = (node: Nodes): void => {
    if (!("children" in node)) return;
    node.children.forEach(visit);
    if (node.type === "blockquote") markAlert(node);
    if (fences.length > 0) gatherContainers(node, fences, readContainer);
  };
  visit(tree);
  const nodes: Nodes[] = fences.some(({ name }) => name === "tab") ? [tree] : [];
  for (const node of nodes) {
    if (!("children" in node)) continue;
    groupLooseTabs(node);
    for (const child of node.children) nodes.push(child);
  }
}
