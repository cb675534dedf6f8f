// Writes HTML as the Markdown that an author would have written here.
import { nameToEmoji } from "gemoji";
import { slug } from "github-slugger";
import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import { defaultHandlers, toMdast, type Handle } from "hast-util-to-mdast";
import type { Html, PhrasingContent, RootContent } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { toMarkdown, type Options } from "mdast-util-to-markdown";
import { indent } from "../../text/edits";
import { nodesOf } from "../../text/parse";
import { themeOfClasses } from "../../text/theme-classes";
import * as ours from "../../text/write";
import { attribute, childrenOf, classesOf, element, isDrawing, isInline, lineIn, select, textIn } from "../html";
import { shaped } from "./shape";
import { rowsOf } from "./tables";

export interface Writing {
  /** The ids that must stay. */
  anchors: Set<string>;
  /** What to write for a link and for a file that the page shows. Undefined if it cannot be had. */
  link(url: string): string | undefined;
  media(url: string): string | undefined;
  /** Saves a drawing that stood in the page, and gives the way to it. */
  drawing(svg: string): string;
  /** Set for a part of a page. Its headings then say their ids, since the page may have others of the same words. */
  depth?: number;
  isMdx?: boolean;
  dollarMath?: boolean;
}

const block = (value: string): Html | undefined => (value ? { type: "html", value } : undefined);
/** The library tells by this name that it stands in a line. */
const inLine = (value: string): Html => ({ type: "html", value, data: { hName: "span" } });

/** Markdown would read underscores at the ends of an id as emphasis. */
export const idMark = (id: string): string =>
  ` {#${id.replace(/(?<![a-z\d])_+|_+(?![a-z\d])/gi, (run) => "\\_".repeat(run.length))}}`;

/** As in "1 3-4". */
const rangesOf = (numbers: string) =>
  numbers
    .split(" ")
    .map(Number)
    .map((line, index, all) =>
      all[index - 1] !== line - 1 ? ` ${line}` : all[index + 1] === line + 1 ? "" : `-${line}`,
    )
    .join("");

const BUTTON = /(^|[\s_-])(button|btn)($|[\s_])/i;

/** What is syntax only here. */
function escapesOf({ isMdx, dollarMath }: Writing): NonNullable<Options["unsafe"]> {
  return [
    { atBreak: true, character: ":", after: "::" },
    { character: "$", inConstruct: "phrasing", ...(!dollarMath && { after: "[$`]" }) },
    ...(isMdx
      ? [
          ...["{", "<"].map((character) => ({ character, inConstruct: "phrasing" as const })),
          ...["i", "e"].map((character) => ({ atBreak: true, character, after: "(?:mport|xport)\\s" })),
        ]
      : [{ atBreak: true, character: "<", after: "<<" }]),
  ];
}

function handlersFor(writing: Writing, write: (nodes: ElementContent[]) => string): Record<string, Handle> {
  const { link, media, drawing, depth } = writing;
  const kept: Handle = (state, node) => [
    inLine(ours.tag(node.tagName, { title: attribute(node, "title") })),
    ...(state.all(node) as PhrasingContent[]),
    inLine(`</${node.tagName}>`),
  ];
  const heading: Handle = (state, node) => {
    const result = defaultHandlers.h1(state, node);
    const id = attribute(node, "id") ?? "";
    const isOwn = depth === undefined && slug(lineIn(node)) === id;
    if (result.children.length === 0)
      return writing.anchors.has(id) ? block(`${ours.tag("a", { id })}</a>`) : undefined;
    if (writing.anchors.has(id) && !isOwn)
      result.children.push(inLine(/[\s{}<*`[\\&]/.test(id) ? ` ${ours.tag("a", { id })}</a>` : idMark(id)));
    return result;
  };
  const list: Handle = (state, node) => {
    const result = defaultHandlers.ul(state, node);
    const isTight = "dataTight" in node.properties;
    result.children = result.children.filter(({ children }) => children.length > 0);
    for (const each of [result, ...result.children]) each.spread = !isTight;
    return result.children.length > 0 ? result : undefined;
  };
  const player: Handle = (_, node) => {
    const src = media(attribute(node, "src") ?? attribute(select("source", node), "src") ?? "");
    const poster = attribute(node, "poster") && media(attribute(node, "poster")!);
    return src ? block(`${ours.tag(node.tagName, { src, poster }, " controls")}</${node.tagName}>`) : undefined;
  };

  function cellOf(cell: Element): string {
    const spans = { colspan: attribute(cell, "colSpan"), rowspan: attribute(cell, "rowSpan") };
    const text = write(cell.children);
    const isPlain = cell.children.every(isInline) && /^[\p{L}\p{N} ,.]*$/u.test(text) && !writing.isMdx;
    return isPlain
      ? `${ours.tag(cell.tagName, spans)}${text}</${cell.tagName}>`
      : ours.around(cell.tagName, text, spans);
  }

  const SHAPES: Record<string, (node: Element, text: (name: string) => string | undefined) => RootContent | undefined> =
    {
      anchor: (_, text) => inLine(`${ours.tag("a", { id: text("id") })}</a>`),
      contents: () => block("[[toc]]"),
      callout: (node, text) =>
        block(
          ours.callout(text("dataType")!, text("title"), write(node.children), text("dataFolds") as "open" | "closed"),
        ),
      tabs: (node) =>
        block(
          ours.tabs(childrenOf(node).map((tab) => ours.tab(attribute(tab, "dataLabel") ?? "", write(tab.children)))),
        ),
      formula: ({ tagName, properties }) =>
        (tagName === "div" ? block : inLine)(ours.formula(String(properties.dataTex), tagName === "div")),
      "note-mark": (_, text) => inLine(`[^${text("dataLabel")}]`),
      note: (node, text) => block(`[^${text("dataLabel")}]: ${indent(write(node.children), "    ")}`),
      table: (node) =>
        block(
          [
            "<table>",
            ...rowsOf(node).flatMap((row) => ["<tr>", ...childrenOf(row).map(cellOf), "</tr>"]),
            "</table>",
          ].join("\n"),
        ),
    };
  const orShape =
    (handle: Handle): Handle =>
    (state, node, parent) =>
      SHAPES[attribute(node, "dataShape") ?? ""]?.(node, (name) => attribute(node, name)) ??
      handle(state, node, parent);

  return {
    ...Object.fromEntries(["kbd", "sub", "sup", "mark", "ins", "abbr"].map((name) => [name, kept])),
    ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((rank) => [`h${rank}`, heading])),
    div: orShape(defaultHandlers.div),
    span: orShape(defaultHandlers.span),
    table: orShape(defaultHandlers.table),
    ul: list,
    ol: list,
    video: player,
    audio: player,
    picture: defaultHandlers.span,
    cite: defaultHandlers.em,
    br: (state, node) => (state.inTable ? inLine("<br />") : defaultHandlers.br(state, node)),
    math: (_, node) => inLine(toHtml(node)),
    // Only in a list of tasks does it mean anything without its form.
    input: () => undefined,
    pre(_, node) {
      const marked = attribute(node, "dataMarked");
      const options = { title: attribute(node, "dataTitle"), marked: marked && rangesOf(marked) };
      const code = textIn(node);
      return code.trim()
        ? block(ours.fence(ours.codeInfo(attribute(node, "dataLanguage") ?? "", options), code))
        : undefined;
    },
    a(state, node) {
      const url = attribute(node, "href") && link(attribute(node, "href")!);
      // The space around a picture would be underlined.
      const children = (state.all(node) as PhrasingContent[]).filter(
        ({ type }) => type !== "text" || lineIn(node) || !url,
      );
      const name = attribute(node, "ariaLabel") ?? attribute(node, "title");
      if (url && children.length === 0 && name) children.push({ type: "text", value: name });
      if (url && BUTTON.test(classesOf(node)) && node.children.every(isInline) && lineIn(node) && !select("img", node))
        return inLine(ours.button(write([{ type: "text", value: lineIn(node) }]), url));
      return url && children.length > 0 ? { type: "link", url, children } : children;
    },
    img(_, node) {
      const file = attribute(node, "src") && media(attribute(node, "src")!);
      const alt = attribute(node, "alt") ?? "";
      if (!file) return { type: "text", value: alt };
      const theme = themeOfClasses(classesOf(node));
      const url = theme && !file.includes("#") ? `${file}#only-${theme}` : file;
      const styled = /(?:^|[;\s])width:\s*([\d.]+%?)(px)?\s*(;|$)/.exec(String(node.properties.style))?.[1];
      // With a height too it is mostly the picture's own size, which a bundler wrote in.
      const given = attribute(node, "width");
      const width = styled ?? (attribute(node, "height") && Number(given) > 200 ? undefined : given);
      return width ? inLine(ours.emptyTag("img", { src: url, alt, width })) : { type: "image", url, alt };
    },
    svg(_, node) {
      if (!isDrawing(node)) return undefined;
      const svg = toHtml(
        { ...node, properties: { xmlns: "http://www.w3.org/2000/svg", ...node.properties } },
        { space: "svg" },
      );
      return { type: "image", url: drawing(svg), alt: attribute(node, "ariaLabel") ?? lineIn(select("title", node)) };
    },
    iframe(_, node) {
      const src = attribute(node, "src") && link(attribute(node, "src")!);
      return src ? block(ours.frame(src, attribute(node, "title") ?? "Embedded page")) : undefined;
    },
    details(_, node) {
      const summary = childrenOf(node).find(({ tagName }) => tagName === "summary");
      const body = write(node.children.filter((child) => child !== summary));
      return block(ours.details(lineIn(summary), body, Boolean(node.properties.open)));
    },
    figure(_, node) {
      const caption = childrenOf(node).find(({ tagName }) => tagName === "figcaption");
      return block(
        ours.figure(write(node.children.filter((child) => child !== caption)), caption && write(caption.children)),
      );
    },
  };
}

const EMOJI = /:([\w+-]+):/g;

export function markdownOf(content: Element, writing: Writing): string {
  function write(children: ElementContent[]): string {
    const tree = toMdast({ type: "root", children: [element("div", {}, children)] }, { handlers, nodeHandlers });
    // A paragraph may have held only an icon.
    for (const node of nodesOf(tree))
      if ("children" in node)
        node.children = node.children.filter(
          (child) => child.type !== "paragraph" || child.children.length > 0,
        ) as never;
    return toMarkdown(tree, options).trim();
  }
  const handlers = handlersFor(writing, write);
  const nodeHandlers = {
    // No escape keeps `:tada:` or `[[toc]]` from acting, but an element inside them does.
    text: (_: unknown, { value }: { value: string }): RootContent[] =>
      value
        .replace(EMOJI, (code, name: string) => (Object.hasOwn(nameToEmoji, name) ? `:\0${name}:` : code))
        .replace(/^\[(?=\[toc\]\]$)/i, "[\0")
        .split("\0")
        .flatMap((part, index) => [...(index > 0 ? [inLine("<wbr />")] : []), { type: "text", value: part }]),
  };
  const options: Options = {
    bullet: "-",
    rule: "-",
    resourceLink: writing.isMdx,
    extensions: [gfmToMarkdown({ tablePipeAlign: false })],
    unsafe: escapesOf(writing),
  };
  const root = shaped(content, writing.anchors, writing.depth);
  return write(root.children);
}
