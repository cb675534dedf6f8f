import { Link, type BodyNode } from "gatsby-plugin-docs-navigation";
import { createElement, type ReactNode } from "react";

/** A line of Markdown from `siteMetadata`. The plugin sets `DOCS_TEXTS` only for a site that has one. */
export const Inline = ({ nodes }: { nodes: BodyNode[] }): ReactNode =>
  nodes.map((node, key) => {
    if (typeof node === "string") return node;
    const [tag, props, ...inner] = node;
    return createElement(tag === "a" ? Link : tag, { ...props, key }, <Inline nodes={inner} />);
  });
