import type { RootContent } from "mdast";
import { readCodeInfo } from "./code-info";
import { element, type ContainerSyntax } from "./nodes";

/** `::: code-group` around code blocks, each with its `[label]`. Anything else in it stands above or below the tabs. */
export const codeGroup: ContainerSyntax = ({ name, children, opening }) => {
  if (name !== "code-group") return undefined;
  const blocks = children.filter((child) => child.type === "code");
  const first = children.indexOf(blocks[0]!);
  const isText = (child: RootContent) =>
    child.type !== "code" && !(child.type === "html" && /^\s*<!--[^]*-->\s*$/.test(child.value));
  const [before, after] = [
    children.slice(0, Math.max(0, first)).filter(isText),
    children.slice(Math.max(0, first)).filter(isText),
  ];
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
  const group = element("docs-tabs", {}, tabs, opening);
  return before.length + after.length === 0
    ? group
    : element("div", {}, [...before, ...(first < 0 ? [] : [group]), ...after], opening);
};
