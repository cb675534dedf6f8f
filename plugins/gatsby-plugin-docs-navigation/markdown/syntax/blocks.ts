import type { Nodes, Root } from "mdast";
import { markAlert } from "./alerts";
import { callout } from "./callouts";
import { codeGroup } from "./code-groups";
import { gatherContainers, type Fence } from "./containers";
import { details } from "./details";
import type { ContainerSyntax } from "./nodes";

/** What may stand between `:::` lines. */
const CONTAINERS = [callout, details, codeGroup];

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
}
