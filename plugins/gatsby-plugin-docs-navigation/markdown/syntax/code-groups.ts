import { readCodeInfo } from "./code-info";
import { element, type ContainerSyntax } from "./nodes";

/** `::: code-group` around code blocks, each with its `[label]`. */
export const codeGroup: ContainerSyntax = ({ name, children, opening }) => {
  if (name !== "code-group" || !children.every((child) => child.type === "code")) return undefined;
  const tabs = children.map((code) => {
    const { label, title, rest } = readCodeInfo(`${code.lang ?? ""} ${code.meta ?? ""}`);
    const [lang, ...meta] = rest.split(" ");
    Object.assign(code, { lang, meta: [...meta, title ? `title=${JSON.stringify(title)}` : ""].join(" ") });
    return element("docs-tabitem", { label: label || lang || "Code" }, [code], code);
  });
  return element("docs-tabs", {}, tabs, opening);
};
