import { element, hasFlag, type ContainerSyntax } from "./nodes";

const TYPES: Record<string, string> = {
  note: "note",
  info: "note",
  callout: "note",
  secondary: "note",
  tip: "tip",
  success: "tip",
  important: "important",
  warning: "warning",
  caution: "caution",
  danger: "danger",
  error: "danger",
};

export const calloutType = (name: string) => (Object.hasOwn(TYPES, name) ? TYPES[name] : undefined);

/** The props of a callout that folds. */
export const folding = (isOpen: boolean) => ({ collapsible: "true", open: isOpen ? "open" : undefined });

/** `:::note`, and the other types. */
export const callout: ContainerSyntax = ({ name, title, attributes, children, opening }) => {
  const type = calloutType(name);
  if (!type) return undefined;
  const folds = ["collapsible", "collapsed", "closed", "open"].some((flag) => hasFlag(attributes, flag));
  const props = {
    type,
    title: hasFlag(attributes, "no-title") ? "" : title,
    ...(folds && folding(hasFlag(attributes, "open"))),
  };
  return element("docs-callout", props, children, opening);
};
