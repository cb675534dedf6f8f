// All that one blog adds to a site.
import { posix } from "node:path";
import { OWN_TEXT } from "../../base/components";
import { compareNames } from "../../base/names";
import type { Problems } from "../../base/problems";
import { asList, valueAt } from "../../base/values";
import type { Addition, Made, NewPage } from "../../content/made";
import type { PagerSetting } from "../../formats/page-extras";
import type { Entry } from "../../formats/table-of-contents";
import { readNodes, type Part } from "../../markdown/from-nodes";
import type { BodyNode, HeadTag } from "../../types";
import { urlOf, type Page, type PageRules } from "../pages/page";
import { link, Markup } from "./markup";
import type { Feed, Post, Speech, Term } from "./types";

const POSTS_PER_PAGE = 10;
const POSTS_PER_FEED = 20;
/** The newest year starts open in the sidebar if it has no more posts. Every page of the blog carries its rows. */
const MOST_OPEN_ROWS = 20;

const FEED_PATH = /^(?!\/sitemap)(\/\w[\w.-]*)+\.(xml|rss|atom)$/;

const KINDS = ["tags", "authors"] as const;
type Kind = (typeof KINDS)[number];

const TITLES = {
  tags: { all: "Tags", one: "Posts tagged “{name}”" },
  authors: { all: "Authors", one: "Posts by {name}" },
};

export interface Surroundings {
  rules: PageRules;
  speech: Speech;
  /** Whether a file of the site has the URL of a key. */
  isTaken(key: string): boolean;
  problems: Problems;
}

const isListed = ({ page }: Post) => !page.hidden && !page.source!.document.settings.isUnlisted;

/** By the day that readers see, and then by time. A post without a date is last. */
function newestFirst({ date: a, page: one }: Post, { date: b, page: other }: Post): number {
  const byDate = a && b ? compareNames(b.day, a.day) || Date.parse(b.stamp) - Date.parse(a.stamp) : a ? -1 : b ? 1 : 0;
  return byDate || compareNames(other.key, one.key);
}

/** Each term with its posts. It is spelt as in the oldest, so that a new post changes no title. */
function group(posts: Post[], kind: Kind) {
  const groups = new Map<string, { term: Term; posts: Post[] }>();
  for (const post of posts.toReversed()) {
    for (const term of post[kind]) {
      if (!groups.has(term.slug)) groups.set(term.slug, { term, posts: [] });
      groups.get(term.slug)!.posts.push(post);
    }
  }
  for (const each of groups.values()) each.posts.reverse();
  return groups;
}

/** Search finds a post by its own text. */
const unsearched = (nodes: BodyNode[]): Part => readNodes(nodes, { isSearched: false });

const meta = (property: string, content: string): HeadTag => ({ tag: "meta", attributes: { property, content } });

export class Blog {
  readonly feed: Feed;
  /** The posts that lists show, the newest first. */
  private readonly listed: Post[];
  private readonly groups: Record<Kind, ReturnType<typeof group>>;
  private readonly markup: Markup;
  /** What every page of the blog has in its head. */
  private readonly head: HeadTag[];

  /** `page` is the folder's. */
  constructor(
    private readonly page: Page,
    private readonly posts: Post[],
    private readonly file: string,
    private readonly around: Surroundings,
  ) {
    this.listed = posts.filter(isListed).sort(newestFirst);
    this.groups = { tags: group(this.listed, "tags"), authors: group(this.listed, "authors") };
    for (const post of this.listed) post.tags = post.tags.map(({ slug }) => this.groups.tags.get(slug)!.term);
    this.markup = new Markup(around.speech, (kind, { slug }) =>
      this.groups[kind].has(slug) ? this.urlOf(this.keyOf(kind, slug)) : undefined,
    );
    const [rss, atom] = ["rss.xml", "atom.xml"].map((name) => this.fileUrl(this.keyOf(name)));
    this.feed = {
      key: page.key,
      language: around.speech.language,
      urls: { rss: rss!, atom: atom! },
      copies: { rss: this.copyKeys("rss").map(this.fileUrl), atom: this.copyKeys("atom").map(this.fileUrl) },
      entries: this.listed
        .slice(0, POSTS_PER_FEED)
        .flatMap(({ page: { key, source }, date, authors, tags }) =>
          date ? { key, body: source!.document.body, date, authors, tags: tags.map(({ name }) => name) } : [],
        ),
    };
    this.head = Object.entries(this.feed.urls).map(([format, href]) => ({
      tag: "link",
      attributes: { rel: "alternate", type: `application/${format}+xml`, title: page.title, href },
    }));
  }

  private keyOf = (...names: string[]) => posix.join(this.page.key, ...names);

  private urlOf = (key: string) => urlOf(this.around.rules.pathOf(key), this.around.rules.trailingSlash);

  private fileUrl = (key: string) => `/${this.around.rules.pathOf(key)}`;

  private copyKeys = (format: string) =>
    asList(valueAt(this.page.source?.document.frontmatter, `feeds.${format}`)).flatMap((path) =>
      typeof path === "string" && FEED_PATH.test(path) ? path.slice(1) : [],
    );

  /** The links from one of a row of pages to its neighbours. */
  private pager(keys: string[], at: number): Record<"previous" | "next", PagerSetting | undefined> {
    const to = (key: string | undefined, hint: string) =>
      key === undefined ? undefined : { key, hint: this.markup.say(hint), line: 1 };
    return { previous: to(keys[at - 1], "Newer"), next: to(keys[at + 1], "Older") };
  }

  private additionsToPosts(): Addition[] {
    const keys = this.listed.map(({ page }) => page.key);
    const places = new Map(this.listed.map((post, at) => [post, at]));
    return this.posts.map((post) => {
      const { page, date, authors, tags } = post;
      const own = page.source!.document.settings;
      const { previous = false, next = false } = places.has(post) ? this.pager(keys, places.get(post)!) : {};
      const head = [
        ...(date ? [meta("article:published_time", date.stamp)] : []),
        ...authors.map(({ name }) => meta("article:author", name)),
        ...tags.map(({ name }) => meta("article:tag", name)),
      ].filter((tag) => !own.head.some(({ attributes }) => attributes?.property === tag.attributes!.property));
      return {
        to: page.source!,
        part: unsearched([...this.markup.facts(post, true), [OWN_TEXT, null]]),
        settings: {
          previous: own.previous ?? previous,
          next: own.next ?? next,
          head: [...own.head, ...head, ...this.head],
        },
      };
    });
  }

  /** The links to the other lists, and to the feeds. */
  private menu(): BodyNode[] {
    if (this.listed.length === 0) return [];
    const lists = KINDS.filter((kind) => this.groups[kind].size > 0).map((kind) => [kind, TITLES[kind].all] as const);
    return this.markup.line([
      ...[["archive", "Archive"] as const, ...lists].map(([name, title]) =>
        link(this.urlOf(this.keyOf(name)), this.markup.say(title)),
      ),
      link(this.feed.urls.rss, "RSS"),
      link(this.feed.urls.atom, "Atom"),
    ]);
  }

  /** A list is in no sidebar and no search, and is as private as the blog's page. */
  private listPage(key: string, title: string, body: BodyNode[], settings?: NewPage["settings"]): NewPage {
    const { head = [], isIndexed = true } = this.page.source?.document.settings ?? {};
    const robots = head.filter(({ attributes }) => attributes?.name?.toLowerCase() === "robots");
    return {
      key,
      frontmatter: { title, hidden: true },
      settings: {
        ...settings,
        isSearched: false,
        isIndexed,
        head: [...robots, meta("og:type", "website"), ...this.head],
      },
      part: unsearched([...this.menu(), ...body]),
    };
  }

  /** The pages of the folder's own list, from the first. */
  private pagesOfAll(): NewPage[] {
    const { listed, markup } = this;
    const keys = Array.from({ length: Math.ceil(listed.length / POSTS_PER_PAGE) || 1 }, (_, at) =>
      at === 0 ? this.page.key : this.keyOf("page", String(at + 1)),
    );
    for (const taken of keys.slice(1).filter(this.around.isTaken))
      this.around.problems.advise(
        { file: this.file, line: 1 },
        `A written page has the URL ${this.urlOf(taken)}, so this blog's list lacks the posts that belong there.`,
        "Move that page.",
      );
    return keys.map((key, at) => {
      const title = markup.say("{title}, page {number}", { title: this.page.title, number: at + 1 });
      const posts = listed.slice(at * POSTS_PER_PAGE, (at + 1) * POSTS_PER_PAGE);
      return this.listPage(key, title, markup.list(posts), this.pager(keys, at));
    });
  }

  /** One page for each tag or author. To split those too would add a third to the pages of a large blog. */
  private pagesOf(kind: Kind): NewPage[] {
    const groups = [...this.groups[kind].values()];
    if (groups.length === 0) return [];
    const { markup } = this;
    return [
      this.listPage(this.keyOf(kind), markup.say(TITLES[kind].all), markup.terms(kind, groups)),
      ...groups.map(({ term, posts }) =>
        this.listPage(this.keyOf(kind, term.slug), markup.say(TITLES[kind].one, { name: term.name }), [
          ...markup.profile(term),
          ...markup.list(posts.slice(0, POSTS_PER_PAGE)),
          ...markup.older(posts.slice(POSTS_PER_PAGE)),
        ]),
      ),
    ];
  }

  /** The pages that are no posts, and then a group for each year. */
  private sidebar(): Entry[] {
    const place = { file: this.file, line: 1 };
    const row = ({ page }: Post): Entry => ({ type: "page", target: `/${page.key}/`, place });
    return [
      { type: "rest", place },
      ...[...this.markup.byYear(this.listed)].map(([title, posts], at): Entry => {
        const collapsed = at > 0 || posts.length > MOST_OPEN_ROWS;
        return { type: "group", title, collapsed, entries: posts.map(row), place };
      }),
      ...this.listed.filter(({ date }) => !date).map(row),
    ];
  }

  make(): Omit<Made, "isTranslation"> {
    const { page, markup, listed } = this;
    const { key, source, tableOfContents } = page;
    const [first, ...later] = this.pagesOfAll() as [NewPage, ...NewPage[]];
    const archive = this.listPage(this.keyOf("archive"), markup.say("Archive"), markup.archive(listed));
    const { next, head = [] } = source?.document.settings ?? {};
    // Without its link to the next page of the list, older posts would be out of reach.
    const settings = { next: next || first.settings!.next || next, head: [...head, ...this.head] };
    return {
      file: this.file,
      pages: listed.length > 0 ? [...later, archive, ...KINDS.flatMap((kind) => this.pagesOf(kind))] : [],
      additions: [...this.additionsToPosts(), ...(source ? [{ to: source, part: first.part, settings }] : [])],
      tablesOfContents: tableOfContents ? [] : [[key, this.sidebar()]],
      files: ["rss", "atom"]
        .flatMap((format) => [this.keyOf(`${format}.xml`), ...this.copyKeys(format)])
        .map((file) => [file, this.fileUrl(file)]),
    };
  }
}
