// The new site as the plugin's model has it, in the shape of a built one. So the two are compared without a build.
import {
  asText,
  decodePath,
  isFields,
  splitUrl,
  valueAt,
  type BodyNode,
  type Model,
  type Page,
  type Site,
  type TreeItem,
} from "gatsby-plugin-docs-navigation/tools";
import type { Element, ElementContent } from "hast";
import { includersIn } from "../new/includers";
import type { Files } from "../new/site-files";
import { idOf } from "./content";
import { element, elementsOf, parseHtml, select } from "./html";
import type { Row } from "./types";

export interface OurPage {
  content: Element;
  ids: Set<string>;
  /** Whether it holds code whose text only a build can tell. */
  hasCode: boolean;
  /** Whether its own file has something that was not imported. */
  hasHoles: boolean;
}

/** What every build writes beside the pages. */
export const MADE_FILE = /^\/(docs-assets\/|(llms(-full)?\.txt|sitemap\.xml)$)/;
/** The props that the site's components show. */
const SHOWN = ["title", "label", "summary", "text", "description", "code"];
const IN_LINE = /^(Badge|Link|LinkButton)$/;

function bodyOf(page: Page, model: Model): { nodes: ElementContent[]; hasCode: boolean } {
  let hasCode = false;
  const link = (href: string, text: string) => element("p", { dataListed: "" }, [element("a", { href }, [text])]);
  const cards = model.navigation
    .cards(page)
    .flatMap(({ url, label, description = "" }) => [link(url, label), element("p", { dataListed: "" }, [description])]);

  function convert(node: BodyNode): ElementContent[] {
    if (typeof node === "string") return [{ type: "text", value: node }];
    const [tag, given, ...written] = node;
    const props = given ?? {};
    const partial = (valueAt(props, "{partial}.body") ?? []) as BodyNode[];
    const children = [...partial, ...written].flatMap(convert);
    const raw = asText(valueAt(props, "dangerouslySetInnerHTML.__html"));
    if (
      /^(style|link)$/.test(tag) ||
      props.id === "footnote-label" ||
      props.hidden ||
      valueAt(props, "style.display") === "none"
    )
      return [];
    if (tag.startsWith("@") || [props, ...Object.values(props)].some((each) => isFields(each) && "{}" in each))
      hasCode = true;
    if (tag === "{}") return convert(asText(props.value) ?? "");
    if (tag === "DocCardList") return cards;
    if (tag === "DocsContents")
      return (props.headings as { id: string; text: string }[]).map(({ id, text }) => link(`#${id}`, text));
    const properties = {
      id: asText(props.id),
      name: asText(props.name),
      href: asText(props.href ?? props.to),
      src: asText(props.src),
      className: asText(props.className)?.split(" "),
      dataLanguage: asText(props["data-language"]),
      dataTitle: asText(props["data-title"]),
      ...("data-footnote-ref" in props && { dataFootnoteRef: "" }),
    };
    // Buttons stand apart without a space between them.
    if (tag === "LinkButton" || properties.className?.includes("link-button"))
      children.push({ type: "text", value: " " });
    if (/^[a-z]/.test(tag))
      return [element(tag, properties, raw ? select("body", parseHtml(`<body>${raw}`))!.children : children)];

    const images = [props.src, ...(isFields(props.sources) ? Object.values(props.sources) : [])];
    const texts = SHOWN.flatMap((name) => asText(props[name]) ?? []);
    // Without a title, a callout is headed by its type.
    if (texts.length === 0 && props.title === undefined) texts.push(asText(props.type ?? props.value) ?? "");
    const shown = [
      ...texts.map((text) => element(IN_LINE.test(tag) ? "span" : "p", {}, [text])),
      ...images.flatMap((src) => (asText(src) ? element("img", { src: asText(src) }) : [])),
    ];
    return [element(properties.href ? "a" : IN_LINE.test(tag) ? "span" : "div", properties, [...shown, ...children])];
  }
  const { source } = page;
  if (!source || source.document.body === "[]") return { nodes: cards, hasCode };
  const sent = JSON.parse(model.bodies.jsonOf(page)) as BodyNode[] | null;
  const nodes = (sent ?? model.bodies.nodesOf(source, source.document.body)).flatMap((node) =>
    // The scope of a page's code holds the body.
    node[0] === "DocsScope" ? (valueAt(node[1], "docs.body") as BodyNode[]) : [node],
  );
  return { nodes: nodes.flatMap(convert), hasCode };
}

const rowsOf = (items: TreeItem[]): Row[] =>
  items.map((item) => ({ label: item.label, url: item.url, items: item.type === "group" ? rowsOf(item.items) : [] }));

export class Ours {
  private readonly models = new Map<Page, Model>();
  private includers?: (file: string) => string[];

  constructor(
    private readonly site: Site,
    private readonly files: Files,
  ) {
    for (const { model } of site.editions) for (const page of model.pages.byKey.values()) this.models.set(page, model);
  }

  /** The page that a reader ends up on. */
  pageAt(url: string): Page | undefined {
    const path = decodePath(splitUrl(url).path)
      .replace(/^\/|\/(index\.html)?$/g, "")
      .replace(/^index\.html$/, "");
    return (
      this.site.byPath.get(path) ?? (this.site.redirects.get(path) ?? this.site.redirects.get(path.toLowerCase()))?.to
    );
  }

  hasFile(url: string): boolean {
    const path = decodePath(splitUrl(url).path).replace(/\/$/, "");
    return (
      MADE_FILE.test(path) ||
      this.site.editions.some(({ model }) => [...(model.content.madeFiles?.values() ?? [])].includes(path)) ||
      [path, `${path}/index.html`, `${path}.html`].some((each) => this.files.has(`static${each}`))
    );
  }

  /** The file of each published page that has a text of its own, with its first URL. */
  written(): Map<string, string> {
    const pages = [...this.models.keys()].filter(
      ({ source }) => source && this.files.has(source.file) && source.document.summary,
    );
    return new Map(pages.toReversed().map(({ source, url }) => [source!.file, url]));
  }

  /** The published pages that take in a file. */
  includersOf(file: string): Page[] {
    const files = new Set((this.includers ??= includersIn(this.files))(file));
    return files.size > 0 ? [...this.models.keys()].filter(({ source }) => source && files.has(source.file)) : [];
  }

  read(page: Page): OurPage {
    const { nodes, hasCode } = bodyOf(page, this.models.get(page)!);
    const content = element("div", {}, [element("h1", {}, [page.title]), ...nodes]);
    const { ids = [], formerIds = [] } = page.source?.document ?? {};
    const file = this.files.get(page.source?.file ?? "");
    return {
      content,
      hasHoles: file !== undefined && "text" in file && file.text.includes("Not imported: "),
      ids: new Set([
        ...ids,
        ...formerIds.map(([id]) => id),
        ...elementsOf(content).flatMap((node) => idOf(node) ?? []),
      ]),
      hasCode,
    };
  }

  sidebars = (): Row[][] =>
    this.site.editions.flatMap(({ model }) =>
      model.trees.all.map(({ items, title, url }) => [{ label: title, url, items: rowsOf(items) }]),
    );
}
