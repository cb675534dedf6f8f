// One line of Markdown from the site's configuration. It is words, emphasis, code and links, and never HTML.
import type { Paragraph, PhrasingContent, Root } from "mdast";
import { markdownToMdast } from "satteri";
import type { BodyNode } from "../types";

const TAGS = { emphasis: "em", strong: "strong", delete: "del" };
/** After a word, "1." or "#" at the start of the line begins no block. */
const LEAD = "x ";

interface Steps {
  /** The URL for a link, or undefined to leave only its words. */
  link(target: string): string | undefined;
  /** Told of HTML and of an image, which stay as they were written. */
  onUnusable(written: string): void;
}

export function renderInline(text: string, { link, onUnusable }: Steps): BodyNode[] {
  const line = LEAD + text.replace(/\s*[\r\n]\s*/g, " ");
  function convert(node: PhrasingContent): BodyNode[] {
    const inner = "children" in node ? node.children.flatMap(convert) : [];
    switch (node.type) {
      case "text":
        return [node.value];
      case "inlineCode":
        return [["code", null, node.value]];
      case "emphasis":
      case "strong":
      case "delete":
        return [[TAGS[node.type], null, ...inner]];
      case "link": {
        const href = link(node.url);
        return href === undefined ? inner : [["a", { href, ...(node.title && { title: node.title }) }, ...inner]];
      }
      default: {
        const written = node.type === "image" ? `![${node.alt}](${node.url})` : "value" in node ? node.value : "";
        onUnusable(written);
        return [written];
      }
    }
  }
  const tree = markdownToMdast(line, { features: { frontmatter: false } }) as Root;
  const [first, ...others] = (tree.children[0] as Paragraph).children.flatMap(convert);
  return [String(first).slice(LEAD.length), ...others].filter(Boolean);
}
