// The cover page stood above the home page, and is its hero here.
import { escapeHtml, type Fields } from "gatsby-plugin-docs-navigation/tools";
import type { Nodes } from "mdast";
import { stringify } from "yaml";
import type { OldPage } from "../../old/types";
import { nodesOf, parse, plainText, sourceOf, textOf } from "../../text/parse";
import type { Routes } from "./routes";

/** Such an image only set the background. */
const isGround = (alt: string | null | undefined) => !alt || alt === "color";

/** `isAlone` is the option `onlyCover`. */
export function addCover(home: OldPage, text: string, routes: Routes, isAlone: boolean): void {
  const blocks = parse(text).children;
  const all = blocks.flatMap(nodesOf);
  const words = (node: Nodes) =>
    escapeHtml(
      (node.type === "html" ? (plainText(node.value.replace(/<!--[^]*?-->/g, "")) ?? "") : textOf(node))
        .replace(/\s:id=\S+/, "")
        .trim(),
    );
  const title = blocks.find(({ type }) => type === "heading");
  const isButtons = (node: Nodes) =>
    node.type === "paragraph" && node.children.every((child) => child.type === "link" || !textOf(child).trim());
  const actions = blocks
    .filter(isButtons)
    .flatMap(nodesOf)
    .flatMap((node) => {
      if (node.type !== "link" || !words(node)) return [];
      const { page, path, anchor = "" } = routes.follow(node.url, home.url!) ?? { path: node.url };
      return { text: words(node), link: (page?.url ?? path ?? "") + anchor };
    });
  const image = all.find((node) => node.type === "image" && !isGround(node.alt));
  const src =
    image?.type === "image"
      ? image.url
      : /<img\b[^>]*\bsrc=["']([^"']+)/.exec(blocks.map((node) => sourceOf(text, node)).join())?.[1];
  const others = blocks.filter((node) => node !== title && node.type !== "list" && !isButtons(node));
  const features = all.flatMap((node) => (node.type === "listItem" ? { title: words(node) } : []));
  const fields: Fields = {
    ...home.fields,
    layout: isAlone ? undefined : "doc",
    hero: {
      name: title && words(title),
      tagline: others.map(words).filter(Boolean).join("<br>") || undefined,
      image: src && { src, alt: "" },
      actions,
    },
    features: features.length > 0 ? features : undefined,
  };
  // As if it were written, so that its links are mended.
  home.head = `---\n${stringify(fields, { lineWidth: 0 })}---\n`;
  home.fields = JSON.parse(JSON.stringify(fields));
}
