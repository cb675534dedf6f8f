import { element, hasFlag, paragraph, type ContainerSyntax } from "./nodes";

/** `:::details Summary`. */
export const details: ContainerSyntax = ({ name, title = "Details", attributes, children, opening }) =>
  name === "details"
    ? element(
        "details",
        { open: hasFlag(attributes, "open") ? "open" : undefined },
        [paragraph(title, "summary"), ...children],
        opening,
      )
    : undefined;
