// The one door for pages that no file holds. What comes through it has the records that files give, so it gets its
// URL, links, sidebar, search and editions from the stages that serve every page.
import type { Problems } from "../base/problems";
import type { Fields } from "../base/values";
import { readPageSettings, type PageSettings } from "../formats/page-settings";
import type { Entry } from "../formats/table-of-contents";
import { readNodes, searchHtmlOfNodes } from "../markdown/from-nodes";
import type { Document } from "../markdown/types";
import type { BodyNode } from "../types";
import type { Content, PageSource, Source } from "./types";

/** A page for a URL that no written page has. Its links are resolved and checked as an author's are. */
export interface MadePage {
  /** Its URL, without an edition's prefix and the outer slashes. */
  key: string;
  /** As an author would write it. Without a title, the page has its folder's. */
  frontmatter?: Fields;
  /** Over those that the frontmatter gives. */
  settings?: Partial<PageSettings>;
  body: BodyNode[];
}

/** What a page gets around its own text. Search finds the page only by that text. */
export interface Addition {
  to: PageSource;
  before?: BodyNode[];
  after?: BodyNode[];
  settings?: Partial<PageSettings>;
}

export interface Made {
  /** The file that asks for all this, which messages name. */
  file: string;
  /** Whether its words are those of an edition in another language than the original. */
  isTranslation?: true;
  pages?: MadePage[];
  additions?: Addition[];
  /** The sidebars of folders that have no table of contents, by their keys. */
  tablesOfContents?: [key: string, entries: Entry[]][];
  /** The keys and URLs of other files that will be published, so that pages may link to them. */
  files?: [key: string, url: string][];
}

/** Nothing is written there. It gives made pages paths that no file has. */
const NO_FOLDER = ".cache/docs-navigation/made";

/** A title that stands as a heading at the top of a page's Markdown. */
const TITLE = /^(#[ \t].*|.+\n=+[ \t]*)(\n+|$)/;

const joinBodies = (...bodies: string[]) =>
  `[${bodies.flatMap((body) => (body === "[]" ? [] : body.slice(1, -1))).join()}]`;

function toDocument(page: MadePage, file: string, problems: Problems): Document {
  const read = readPageSettings({ fields: page.frontmatter ?? {}, lines: new Map() }, file, problems);
  const settings = { ...read.settings, lastUpdated: false, editUrl: false as const, ...page.settings };
  const searchHtml = settings.isSearched ? searchHtmlOfNodes(page.body) : "";
  return { ...readNodes(page.body, 0), frontmatter: read.frontmatter, settings, searchHtml, imports: [], problems: [] };
}

function withAddition({ to, before = [], after = [], settings }: Addition): PageSource {
  const { document } = to;
  const first = readNodes(before, document.references.length);
  const last = readNodes(after, document.references.length + first.references.length);
  const title = (document.titleId !== undefined && TITLE.exec(document.markdown)?.[0]) || "";
  const texts = [title.trim(), first.markdown, document.markdown.slice(title.length), last.markdown];
  return {
    ...to,
    document: {
      ...document,
      settings: { ...document.settings, ...settings },
      body: joinBodies(first.body, document.body, last.body),
      references: [...document.references, ...first.references, ...last.references],
      headings: [...first.headings, ...document.headings, ...last.headings],
      ids: [...document.ids, ...first.ids, ...last.ids],
      quotes: [...(document.quotes ?? []), ...first.quotes, ...last.quotes],
      markdown: texts.filter(Boolean).join("\n\n"),
    },
  };
}

/** The content with what was made for it. */
export function withMade(content: Content, made: Made, problems: Problems): Content {
  const { file, isTranslation, pages = [], additions = [], tablesOfContents = [], files = [] } = made;
  const root = { path: `${content.site}/${NO_FOLDER}`, mount: [] };
  function sourceAt(key: string, name: string): Source {
    const folders = key.split("/").filter(Boolean);
    return { path: [root.path, ...folders, name].join("/"), file, root, folders, name, isTranslation, isMade: true };
  }
  const toSource = (page: MadePage): PageSource => ({
    ...sourceAt(page.key, "index.md"),
    document: toDocument(page, file, problems),
    imported: new Map(),
    partials: [],
  });
  const added = new Map(additions.map((addition) => [addition.to, withAddition(addition)]));
  return {
    ...content,
    pages: [...content.pages.map((page) => added.get(page) ?? page), ...pages.map(toSource)],
    tablesOfContents: [
      ...content.tablesOfContents,
      ...tablesOfContents.map(([key, entries]) => ({ ...sourceAt(key, "table-of-contents.json"), entries })),
    ],
    madeFiles: new Map([...(content.madeFiles ?? []), ...files]),
  };
}
