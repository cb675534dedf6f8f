import { element, type ContainerSyntax } from "./nodes";

/** `::: code-group` around code blocks, each with its `[label]`. */
export const codeGroup: ContainerSyntax = ({ name, children, opening }) => {
  if (name !== "code-group" || !children.every((child) => child.type === "code")) return undefined;
  const tabs = children.map((code) => {
    const label = /\[([^\]]+)\]/.exec(code.meta ?? "");
    code.meta = label ? code.meta?.replace(label[0], "") : code.meta;
    return element("docs-tabitem", { label: label?.[1] ?? code.lang ?? "Code" }, [code], code);
  });
  return element("docs-tabs", {}, tabs, opening);
};
