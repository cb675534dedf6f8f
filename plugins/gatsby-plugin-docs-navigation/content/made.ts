// The one door for pages that no file holds. What comes through it has the records that files give, so it gets its
// URL, links, sidebar, search and editions from the stages that serve every page.
import { OWN_TEXT } from "../base/components";
import { escapeHtml } from "../base/html";
import type { Problems } from "../base/problems";
import type { Fields } from "../base/values";
import { readPageSettings, type PageSettings } from "../formats/page-settings";
import type { Entry } from "../formats/table-of-contents";
import { TOOL_MARK, toolMark } from "../markdown/for-tools";
import { OWN_MARK, type Part } from "../markdown/from-nodes";
import type { Document } from "../markdown/types";
import type { BodyNode } from "../types";
import type { Content, PageSource, Source } from "./types";

/** A page for a URL that no written page has. Its links are resolved and checked as an author's are. */
export interface NewPage {
  /** Its URL, without an edition's prefix and the outer slashes. */
  key: string;
  /** As an author would write it. Without a title, the page has its folder's. */
  frontmatter?: Fields;
  /** Over those that the frontmatter gives. */
  settings?: Partial<PageSettings>;
  part: Part;
}

/** What a page gets around its own text, which stands at the part's `OWN_TEXT`, or else first. */
export interface Addition {
  to: PageSource;
  part: Part;
  settings?: Partial<PageSettings>;
}

export interface Made {
  /** The file that asks for all this, which messages name. */
  file: string;
  /** Whether its words are those of an edition in another language than the original. */
  isTranslation?: true;
  pages?: NewPage[];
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
const SLOT = /"\$(\d+)":\1(?=[,}])/g;
const OWN_NODE = JSON.stringify([OWN_TEXT, null]);

/** The JSON of a body, with other nodes in place of `OWN_TEXT`. */
function withOwnBody(body: string, own: string): string {
  const nodes = own.slice(1, -1);
  if (!body.includes(OWN_NODE)) return `[${[nodes, body.slice(1, -1)].filter(Boolean).join()}]`;
  if (nodes) return body.replace(OWN_NODE, () => nodes);
  return body.replace(`,${OWN_NODE}`, "").replace(`${OWN_NODE},`, "").replace(OWN_NODE, "");
}

function withOwnMarkdown(markdown: string, own: string): string {
  const [before, after] = markdown.includes(OWN_MARK) ? markdown.split(OWN_MARK) : ["", markdown];
  return [before!.trim(), own, after!.trim()].filter(Boolean).join("\n\n");
}

export const settingsOf = ({ frontmatter = {} }: Pick<NewPage, "frontmatter">, file: string, problems: Problems) =>
  readPageSettings({ fields: frontmatter, lines: new Map() }, file, problems);

function toDocument(page: NewPage, file: string, problems: Problems): Document {
  const read = settingsOf(page, file, problems);
  const { body, markdown, references, headings, ids, quotes, searchHtml } = page.part;
  return {
    frontmatter: read.frontmatter,
    settings: { ...read.settings, lastUpdated: false, editUrl: false, ...page.settings },
    body: body.includes(OWN_NODE) ? withOwnBody(body, "[]") : body,
    markdown: withOwnMarkdown(markdown, ""),
    references,
    headings,
    ids,
    quotes,
    searchHtml,
    imports: [],
    problems: [],
  };
}

/** Puts back a lower heading that was taken for the title, for want of another. */
function withFirstHeading(document: Document): Document {
  const { titlePlace, titleId: id, firstHeading: text, settings } = document;
  if (!titlePlace || settings.title !== undefined) return document;
  const { depth, after } = titlePlace;
  const nodes: BodyNode[] = JSON.parse(document.body);
  const next = nodes.filter((node) => typeof node !== "string")[after];
  nodes.splice(next ? nodes.indexOf(next) : nodes.length, 0, [`h${depth}`, { id }, text!]);
  const headings = [{ id: id!, text: text!, depth }, ...document.headings];
  const searchHtml = `<h2 id="${escapeHtml(id!)}">${escapeHtml(text!)}</h2>${document.searchHtml}`;
  return { ...document, titleId: undefined, body: JSON.stringify(nodes), headings, searchHtml };
}

function withAddition({ to, part, settings }: Addition): PageSource {
  const document = settings?.title === undefined ? to.document : withFirstHeading(to.document);
  // The part's slots follow the page's own.
  const later = (slot: string) => Number(slot) + document.references.length;
  const body = part.body.replace(SLOT, (_, slot: string) => `"$${later(slot)}":${later(slot)}`);
  const markdown = part.markdown.replace(TOOL_MARK, (_, slot: string) => toolMark(later(slot)));
  const title = (document.titleId !== undefined && TITLE.exec(document.markdown)?.[0]) || "";
  const texts = [title.trim(), withOwnMarkdown(markdown, document.markdown.slice(title.length))];
  // An id that both have is the author's.
  const free = new Map(part.ids.flatMap((id) => (document.ids.includes(id) ? [[id, `${id}-made`]] : [])));
  const headings = part.headings.map((heading) => ({ ...heading, id: free.get(heading.id) ?? heading.id }));
  const renamed = [...free].reduce(
    (json, ids) => json.replace(`"id":${JSON.stringify(ids[0])}`, () => `"id":${JSON.stringify(ids[1])}`),
    body,
  );
  return {
    ...to,
    document: {
      ...document,
      settings: { ...document.settings, ...settings },
      body: withOwnBody(renamed, document.body),
      references: [...document.references, ...part.references],
      headings: (headings as Document["headings"]).toSpliced(part.headingsBefore, 0, ...document.headings),
      ids: [...document.ids, ...part.ids.map((id) => free.get(id) ?? id)],
      quotes: [...(document.quotes ?? []), ...part.quotes],
      markdown: texts.filter(Boolean).join("\n\n"),
      searchHtml: document.searchHtml + part.searchHtml,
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
  const toSource = (page: NewPage): PageSource => ({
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
