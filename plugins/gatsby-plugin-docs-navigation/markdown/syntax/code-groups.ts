import { readCodeInfo } from "./code-info";
import { element, type ContainerSyntax } from "./nodes";

/** `::: code-group` around code blocks, each with its `[label]`. */
export const codeGroup: ContainerSyntax = ({ name, children, opening }) => {
  const blocks = children.filter((child) => !(child.type === "html" && /^\s*<!--[^]*-->\s*$/.test(child.value)));
  if (name !== "code-group" || !blocks.every((child) => child.type === "code")) return undefined;
  const tabs = blocks.map((code) => {
    const { label, title, rest } = readCodeInfo(`${code.lang ?? ""} ${code.meta ?? ""}`);
    const [lang, ...meta] = rest.split(" ");
    Object.assign(code, { lang, meta: [...meta, title ? `title=${JSON.stringify(title)}` : ""].join(" ") });
    return element(
      "docs-tabitem",
      { label: label || /\bsnippet="([^"]*)"/.exec(rest)?.[1] || /^[\w+#.-]*/.exec(rest)![0] || "Code" },
      [code],
      code,
    );
  });
  return element("docs-tabs", {}, tabs, opening);
};
