// Links and images, whose titles hold orders such as ':include' and ':size=50x20'.
import { decodePath, isExternal, PAGE_EXTENSION } from "gatsby-plugin-docs-navigation/tools";
import type { Definition, Image, Link } from "mdast";
import { posix } from "node:path";
import { linkBetween } from "../../old/pages";
import type { Conversion } from "../../text/conversion";
import { applyEdits, block, dedent, editOf, type Edit, type Replacement } from "../../text/edits";
import { findIncluded, languageOf, snippet, withoutFrontmatter } from "../../text/includes";
import { nodesOf, parse, rangeOf, sourceOf, textOf } from "../../text/parse";
import { emptyTag, fence, frame, tag } from "../../text/write";
import type { PathFinder } from "./config";
import type { Routes } from "./routes";

const ORDER = /(?:^|\s):([\w-]+)(?![\w:-])(?:=(\S*))?/g;
const DESTINATION = /(?<=\]\(\s*|^[^\]]*\]:\s*)(?:<[^<>\n]*>|[^\s]+?)(?:\s+(?:"[^]*"|'[^]*'))?(?=\s*\)$|(?<!\))$)/;
const KINDS = {
  markdown: /\.(md|markdown)$/,
  mermaid: /\.mmd$/,
  iframe: /\.html?$/,
  video: /\.(mp4|ogg)$/,
  audio: /\.mp3$/,
};

/** What tells where a link leads. */
export interface Ways {
  routes: Routes;
  /** The folder of the pages. */
  top: string;
  pathOf: PathFinder;
}

type Orders = Record<string, string | undefined>;

function included(
  node: Link,
  orders: Orders,
  source: string,
  conversion: Conversion,
  { top, pathOf }: Ways,
): Replacement {
  const { url } = node;
  const kind = orders.type ?? Object.entries(KINDS).find(([, ending]) => ending.test(url))?.[0] ?? "code";
  if (kind === "iframe") return block(frame(url, textOf(node) || "Example"));
  if (kind === "video" || kind === "audio") return block(`${tag(kind, { src: url, controls: "" })}</${kind}>`);
  const [beside, fromTop] = [posix.dirname(conversion.page.file), top].map((folder) => pathOf(url, folder));
  if (!beside || (isExternal(url) && !conversion.repository.isFile(beside)))
    return `[${textOf(node) || url}](${url})${conversion.leave("include", source, "it lies on another site")}`;
  const found = findIncluded([beside, fromTop!], source, conversion);
  if (typeof found === "string") return block(found);
  const marks =
    orders.fragment && new RegExp(String.raw`^.*(?:###|///)\s*\[${orders.fragment.replace(/[^\w-]/g, "")}\].*$`, "m");
  const text = marks ? dedent(found.text.split(marks)[1] ?? "") : found.text;
  if (kind === "markdown") {
    const partial =
      !marks && PAGE_EXTENSION.test(found.file) && conversion.workshop.partial(found.file, conversion.page);
    return block(partial ? `<!--@include: ${conversion.wayTo(partial)}-->` : withoutFrontmatter(text).trim());
  }
  const language = kind === "mermaid" ? kind : node.title!.replace(ORDER, "").trim() || languageOf(found.file);
  return block((!marks && kind === "code" && snippet(conversion, found.file, language)) || fence(language, text));
}

export function convertLinks(text: string, conversion: Conversion, ways: Ways): string {
  const { routes, top } = ways;
  const { page } = conversion;
  const from = page.url ?? `/${posix.relative(top, page.file)}`;

  /** A link here is from its file. One that leads to the same either way stays as it is. */
  function mended(url: string): string {
    const route = routes.follow(url, from);
    if (!route?.page)
      return route && !/\.\w+$/.test(route.path ?? "") && /[#?]/.test(url)
        ? (route.path ?? "") + route.anchor || url
        : url;
    const isSame = conversion.pathOf(decodePath(route.path!)) === route.page.file && !route.path!.startsWith("/");
    return (
      (isSame
        ? route.path
        : linkBetween(page.file, route.page.file).replace(/[()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)) +
      route.anchor
    );
  }

  function editsOf(node: Link | Image | Definition): Edit[] {
    const [range, source] = [rangeOf(node), sourceOf(text, node)];
    const orders: Orders = Object.fromEntries(
      [...(node.title ?? "").matchAll(ORDER)].map(([, key, value]) => [key, value ?? ""]),
    );
    const title = node.title?.replace(ORDER, "").trim() || undefined;
    if (node.type === "link" && "include" in orders)
      return editOf(range, included(node, orders, source, conversion, ways));
    if (node.type === "link" && "disabled" in orders) return editOf(range, textOf(node));
    if (node.type === "image" && (orders.size || orders.id)) {
      const [width, height] = orders.size?.split("x") ?? [];
      return editOf(
        range,
        emptyTag("img", { src: node.url, alt: node.alt ?? "", title, width, height, id: orders.id }),
      );
    }
    const url = node.type === "image" || "ignore" in orders ? node.url : mended(node.url);
    if (url === node.url && Object.keys(orders).length === 0) return [];
    const at = node.type === "definition" ? 0 : Math.max(0, source.lastIndexOf("]("));
    const match = DESTINATION.exec(source.slice(at));
    if (!match) return [];
    const start = range.start + at + match.index;
    const written = `${/[\s()]/.test(url) ? `<${url}>` : url}${title ? ` ${JSON.stringify(title)}` : ""}`;
    return [{ start, end: start + match[0].length, text: written }];
  }

  const edits = nodesOf(parse(text)).flatMap((node): Edit[] => {
    if (node.type === "link" || node.type === "image" || node.type === "definition") return editsOf(node);
    if (node.type !== "html") return [];
    return [...sourceOf(text, node).matchAll(/(?<=\shref=["'])(\.?\/)?#\/[^"']*/g)].map(({ 0: url, index }) => {
      const start = rangeOf(node).start + index;
      return { start, end: start + url.length, text: mended(url) };
    });
  });
  return applyEdits(text, edits);
}
