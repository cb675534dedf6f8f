// The cover page stood above the home page, and is its hero here.
import { escapeHtml, type Fields } from "gatsby-plugin-docs-navigation/tools";
import type { Nodes } from "mdast";
import { stringify } from "yaml";
import type { OldPage } from "../../old/types";
import { linksIn } from "../../text/one-line";
import { nodesOf, parse, plainText, sourceOf, textOf } from "../../text/parse";
import type { Routes } from "./routes";

/** Such an image only set the background. */
const isGround = (alt: string | null | undefined) => !alt || alt === "color";

/** `isAlone` is the option `onlyCover`, and `name` the site's. */
export function addCover(home: OldPage, text: string, routes: Routes, isAlone: boolean, name?: string): void {
  const blocks = parse(text).children;
  const all = blocks.flatMap(nodesOf);
  const words = (node: Nodes) =>
    escapeHtml(
      (node.type === "html" ? (plainText(node.value.replace(/<!--[^]*?-->/g, "")) ?? "") : textOf(node))
        .replace(/\s:id=\S+/, "")
        .trim(),
    );
  const title = blocks.find(({ type }) => type === "heading");
  /** The links of a block, if it holds nothing else. */
  function buttonsIn(node: Nodes): { label?: string; url?: string }[] {
    const inner = nodesOf(node).flatMap((each) => (each.type === "link" ? { label: textOf(each), url: each.url } : []));
    const links = [...inner, ...linksIn(sourceOf(text, node))].filter(({ label }) => label?.trim());
    const rest = links.reduce((left, { label }) => left.replace(escapeHtml(label!.trim()), ""), words(node));
    return /^(paragraph|html)$/.test(node.type) && !/[\p{L}\p{N}]/u.test(rest) ? links : [];
  }
  const actions = blocks.flatMap(buttonsIn).map(({ label = "", url = "" }) => {
    const { page, path, anchor = "" } = routes.follow(url, home.url!) ?? { path: url };
    return { text: escapeHtml(label.trim()), link: (page?.url ?? path ?? "") + anchor };
  });
  const image = all.find((node) => node.type === "image" && !isGround(node.alt));
  const src =
    image?.type === "image"
      ? image.url
      : /<img\b[^>]*\bsrc=["']([^"']+)/.exec(blocks.map((node) => sourceOf(text, node)).join())?.[1];
  const others = blocks.filter((node) => node !== title && node.type !== "list" && buttonsIn(node).length === 0);
  const features = all.flatMap((node) => (node.type === "listItem" ? { title: words(node) } : []));
  const fields: Fields = {
    ...home.fields,
    layout: isAlone ? undefined : "doc",
    hero: {
      name: title ? words(title) : name && escapeHtml(name),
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
