import { element, type ContainerSyntax } from "./nodes";

/** VitePress's `::: raw` and `::: v-pre` shield their content from Vue, of which there is none here. */
export const plainContainer: ContainerSyntax = ({ name, children, opening }) =>
  name === "raw" || name === "v-pre" ? element("div", {}, children, opening) : undefined;
