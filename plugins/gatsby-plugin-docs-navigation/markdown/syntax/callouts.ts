import { element, type ContainerSyntax } from "./nodes";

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

/** `:::note`, and the other types. */
export const callout: ContainerSyntax = ({ name, title, children, opening }) => {
  const type = calloutType(name);
  return type ? element("docs-callout", { type, title }, children, opening) : undefined;
};
