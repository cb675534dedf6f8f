// A blog's parts as plain HTML, which reads well with any style sheet or none.
import { FROM, QUOTE } from "../../base/components";
import { toSegment } from "../../base/names";
import { isExternal } from "../../base/urls";
import type { BodyElement, BodyNode } from "../../types";
import type { Post, Speech, Term } from "./types";

/** The URL of the page of a tag or an author, if it has one. */
export type TermUrl = (kind: "tags" | "authors", term: Term) => string | undefined;

/** The URL is final, so the model need not look for its page. */
export const link = (url: string, text: string, props?: object): BodyElement => [
  "a",
  { ...props, href: `pathname://${url}` },
  text,
];

const joined = (nodes: BodyNode[], gap: BodyNode): BodyNode[] =>
  nodes.flatMap((node, at) => (at ? [gap, node] : [node]));

/** The styles hide it, since they set tags apart by other means. */
const COMMA: BodyElement = ["span", { className: "post-comma" }, ", "];

/** With English behind it, since a language that Node does not know would be that of the machine. */
function localesFor(tag: string): string[] {
  try {
    return Intl.getCanonicalLocales([tag, "en"]);
  } catch {
    return [tag.split("-")[0]!, "en"]; // The option `language` allows more after the hyphen than Intl does.
  }
}

export class Markup {
  private readonly days;
  private readonly years;
  private readonly names;
  /** A post is in several lists. */
  private readonly entries = new Map<Post, BodyElement>();

  constructor(
    private readonly speech: Speech,
    private readonly urlOf: TermUrl,
  ) {
    const languages = localesFor(speech.language);
    this.days = new Intl.DateTimeFormat(languages, { dateStyle: "long", timeZone: "UTC" });
    this.years = new Intl.DateTimeFormat(languages, { year: "numeric", timeZone: "UTC" });
    this.names = new Intl.ListFormat(languages);
  }

  say(text: string, values: Record<string, string | number> = {}): string {
    return (this.speech.words[text] ?? text).replace(/\{(\w+)\}/g, (mark, name: string) => `${values[name] ?? mark}`);
  }

  /** The dated posts by their year in the language's calendar. */
  byYear(posts: Post[]): Map<string, Post[]> {
    const years = new Map<string, Post[]>();
    for (const post of posts.filter(({ date }) => date)) {
      const year = this.years.format(new Date(post.date!.day));
      if (!years.has(year)) years.set(year, []);
      years.get(year)!.push(post);
    }
    return years;
  }

  /** For the edition's words, which may stand in a page that is not translated. */
  private get ownLanguage() {
    const { language, dir, original } = this.speech;
    return original && { lang: language, dir };
  }

  /** For a post's words in a list. */
  private languageOf({ page }: Post) {
    const { original } = this.speech;
    return original && !page.source!.isTranslation ? { lang: original.tag, dir: original.dir } : null;
  }

  private time = ({ date }: Post): BodyElement[] =>
    date ? [["time", { dateTime: date.day }, this.days.format(new Date(date.day))]] : [];

  private term(kind: "tags" | "authors", term: Term): BodyElement {
    const url = this.urlOf(kind, term);
    return url ? link(url, term.name, { dir: "auto" }) : ["span", { dir: "auto" }, term.name];
  }

  picture = ({ image, from }: Term, size: number): BodyElement[] =>
    image ? [["img", { className: "post-avatar", src: image, alt: "", width: size, height: size, [FROM]: from }]] : [];

  /** A post's date, authors and tags. */
  facts(post: Post, hasPictures: boolean): BodyNode[] {
    const { authors, tags } = post;
    const people = this.names.formatToParts(authors.map(({ name }) => name));
    let count = 0;
    const named = people.flatMap(({ type, value }): BodyNode[] => {
      const author = type === "element" && authors[count++]!;
      return author ? [...(hasPictures ? this.picture(author, 24) : []), this.term("authors", author)] : [value];
    });
    const tagged = joined(
      tags.map((tag) => this.term("tags", tag)),
      COMMA,
    );
    const parts: BodyElement[] = [
      ...this.time(post),
      ["span", { className: "post-authors" }, ...named],
      ["span", { className: "post-tags" }, ...tagged],
    ];
    return this.line(parts.filter((part) => part.length > 2));
  }

  /** Small facts or links, side by side. */
  line = (parts: BodyElement[]): BodyNode[] =>
    parts.length > 0 ? [["p", { className: "post-facts", ...this.ownLanguage }, ...joined(parts, " · ")]] : [];

  private entry(post: Post): BodyElement {
    const { key, url, title, description, source } = post.page;
    const language = this.languageOf(post);
    const summary: BodyNode[] = description ? [["p", null, description]] : [];
    const more = this.say("Read more");
    const rest: BodyNode[] = source!.document.excerpt
      ? [
          ["div", language, [QUOTE, { page: key }, ...summary]],
          ["p", null, link(url, more, { "aria-label": `${more}: ${title}` })],
        ]
      : description
        ? [["p", language, description]]
        : [];
    return [
      "article",
      { className: "post", ...this.ownLanguage },
      ["h2", language, link(url, title)],
      ...this.facts(post, false),
      ...rest,
    ];
  }

  list = (posts: Post[]): BodyNode[] =>
    posts.length > 0
      ? posts.map((post) => this.entries.get(post) ?? this.entries.set(post, this.entry(post)).get(post)!)
      : [["p", { ...this.ownLanguage }, this.say("No pages are listed here yet.")]];

  /** Only titles and dates. */
  private rows(posts: Post[]): BodyElement {
    const row = (post: Post): BodyElement => {
      const title = link(post.page.url, post.page.title, { ...this.languageOf(post) });
      return ["li", null, ...joined([title, ...this.time(post)], " · ")];
    };
    return ["ul", { className: "post-rows" }, ...posts.map(row)];
  }

  older = (posts: Post[]): BodyNode[] =>
    posts.length > 0 ? [["section", { className: "post" }, ["h2", null, this.say("Older")], this.rows(posts)]] : [];

  archive(posts: Post[]): BodyNode[] {
    const years = [...this.byYear(posts)].flatMap(([year, some]): BodyNode[] => [
      ["h2", { id: toSegment(year) }, year],
      this.rows(some),
    ]);
    const undated = posts.filter(({ date }) => !date);
    return undated.length > 0 ? [...years, ["hr", null], this.rows(undated)] : years;
  }

  /** All tags or all authors, each with the number of its posts. */
  terms(kind: "tags" | "authors", terms: { term: Term; posts: Post[] }[]): BodyNode[] {
    const { compare } = new Intl.Collator(localesFor(this.speech.language), { numeric: true });
    const rows = terms
      .toSorted((a, b) => compare(a.term.name, b.term.name))
      .map(({ term, posts }): BodyElement => {
        const count = this.say(posts.length === 1 ? "1 item" : "{count} items", { count: posts.length });
        return ["li", null, this.term(kind, term), ` · ${count}`];
      });
    return [["ul", { className: "post-rows" }, ...rows]];
  }

  /** What `authors.yml` says of an author. */
  profile(author: Term): BodyNode[] {
    const { title, description, url } = author;
    const site: BodyElement[] = url
      ? [["a", { href: url, [FROM]: author.from }, isExternal(url) ? url.replace(/^\w+:\/*|\/$/g, "") : author.name]]
      : [];
    const lines = [title ?? [], description ?? [], site]
      .flat()
      .map((line): BodyElement => ["p", { dir: "auto" }, line]);
    const parts = [...this.picture(author, 64), ...(lines.length > 0 ? [["div", null, ...lines] as BodyElement] : [])];
    return parts.length > 0 ? [["div", { className: "post-profile" }, ...parts]] : [];
  }
}
