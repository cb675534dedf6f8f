// Faults of Gatsby's in develop that can be mended only from the inside.
import type { NodeInput, NodePluginArgs } from "gatsby";
import { readFileSync } from "node:fs";
import type { Compiler } from "webpack";
import { absolutePath, isInside } from "../../base/paths";
import { MDX_FOLDER } from "../../folders";

interface Mutation {
  type: string;
  payload: [NodeInput & { internal: { owner?: string } }];
}

/**
 * A request for a page can interrupt Gatsby as it applies a batch of changes. It then applies the batch again, takes
 * its own mark on a node for a plugin's, and ends the server. The second time, this only touches the node.
 */
export function surviveReplays({ emitter }: NodePluginArgs): void {
  emitter.on("ENQUEUE_NODE_MUTATION", (mutation: Mutation) => {
    const isApplied = () => mutation.payload[0]?.internal?.owner !== undefined;
    if (mutation.type === "createNode")
      Object.defineProperty(mutation, "type", { get: () => (isApplied() ? "touchNode" : "createNode") });
  });
}

const MDX_LOADER = /gatsby-plugin-mdx.dist.gatsby-mdx-loader\.js$/;

/**
 * gatsby-plugin-mdx compiles the text in a file's node. That may lag behind the file, and for good if the file
 * changed between being hashed and being read. This gives it the file's own text.
 */
export const compileFromDisk = (site: string) => (compiler: Compiler) => {
  compiler.hooks.normalModuleFactory.tap("MDX from disk", ({ hooks }) =>
    hooks.afterResolve.tap("MDX from disk", ({ createData }) => {
      const path = createData.resourceResolveData?.path;
      if (!path || !isInside(absolutePath(path), `${site}/${MDX_FOLDER}`)) return;
      const getNode = () => ({ body: readFileSync(path, "utf8") });
      createData.loaders = createData.loaders?.map((item) =>
        MDX_LOADER.test(item.loader) ? { ...item, options: { ...(item.options as object), getNode } } : item,
      );
    }),
  );
};
