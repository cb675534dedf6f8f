import { element, paragraph, type ContainerSyntax } from "./nodes";

/** `:::details Summary`. */
export const details: ContainerSyntax = ({ name, title = "Details", children, opening }) =>
  name === "details" ? element("details", {}, [paragraph(title, "summary"), ...children], opening) : undefined;
