// Each blog as RSS 2.0 and as Atom.
import { escapeHtml } from "../base/html";
import { encodePath } from "../base/urls";
import type { Moment } from "../formats/dates";
import type { Feed } from "../model/blog/types";
import type { Model } from "../model/build";
import { feedHtml } from "./feed-html";

export interface FeedSite {
  title: string;
  description?: string;
  /** What goes before the URL of an image, which has its prefix already. */
  origin: string;
  /** What goes before the URL of a page: the origin and the path prefix. */
  base: string;
}

/** XML has no way to write these, and a parser refuses a file that holds one. */
const NOT_IN_XML = /(?![\t\n\r])\p{Cc}|\p{Cs}|[\ufffe\uffff]/gu;
const WEB_ADDRESS = /^https?:\/\//;
const NEVER = "1970-01-01T00:00:00Z";

const escape = (text: string) => escapeHtml(text.replace(NOT_IN_XML, ""));
const element = (name: string, text: string | undefined) => (text ? `<${name}>${escape(text)}</${name}>` : "");
const toXml = (lines: string[]) => `<?xml version="1.0" encoding="UTF-8"?>\n${lines.filter(Boolean).join("\n")}\n`;

/** By RFC 822, in the zone that it was written in. */
function toRssDate({ stamp }: Moment): string {
  const [time, zone] = [stamp.slice(0, 19), stamp.slice(19)];
  return new Date(`${time}Z`).toUTCString().replace("GMT", zone === "Z" ? "GMT" : zone.replace(":", ""));
}

/** What both formats say. */
function channelOf({ key, language, urls, entries }: Feed, { pages, bodies }: Model, site: FeedSite) {
  const full = (url: string) => site.base + encodePath(url);
  const blog = pages.byKey.get(key)!;
  const items = entries.map((entry) => {
    const { title, description, url, source } = pages.byKey.get(entry.key)!;
    function address(target: string, isEmbedded: boolean): string {
      const whole = /^\/(?!\/)/.test(target) ? (isEmbedded ? site.origin : site.base) + target : target;
      return URL.canParse(whole, full(url)) ? new URL(whole, full(url)).href : whole;
    }
    const { lastUpdated } = source!.document.settings;
    const isUpdated = typeof lastUpdated === "string" && lastUpdated > entry.date.day;
    const updated = isUpdated ? `${lastUpdated}T00:00:00Z` : entry.date.stamp;
    const content = feedHtml(bodies.nodesOf(source!, entry.body), address);
    return { ...entry, title, description, link: full(url), updated, content };
  });
  const title = [...new Set([blog.title, site.title])].join(" | ");
  const description = blog.description ?? site.description ?? title;
  return { title, description, language, link: full(blog.url), rss: full(urls.rss), atom: full(urls.atom), items };
}

type Channel = ReturnType<typeof channelOf>;

const toRss = ({ title, description, language, link, rss, items }: Channel) =>
  toXml([
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/">',
    "<channel>",
    element("title", title),
    element("link", link),
    element("description", description),
    element("language", language),
    `<atom:link rel="self" type="application/rss+xml" href="${escape(rss)}"/>`,
    ...items.flatMap((item) => [
      "<item>",
      element("title", item.title),
      element("link", item.link),
      element("guid", item.link),
      element("pubDate", toRssDate(item.date)),
      ...item.authors.map(({ name }) => element("dc:creator", name)),
      ...item.tags.map((tag) => element("category", tag)),
      // Readers take it for HTML.
      element("description", item.description && escapeHtml(item.description)),
      element("content:encoded", item.content),
      "</item>",
    ]),
    "</channel>",
    "</rss>",
  ]);

const person = ({ name, url = "" }: { name: string; url?: string }) =>
  `<author>${element("name", name)}${element("uri", WEB_ADDRESS.test(url) ? url : undefined)}</author>`;

const latest = (stamps: string[]) => stamps.reduce((a, b) => (Date.parse(b) > Date.parse(a) ? b : a), NEVER);

const toAtom = ({ title, description, language, link, atom, items }: Channel, owner: string) =>
  toXml([
    `<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${escape(language)}">`,
    element("id", link),
    element("title", title),
    element("subtitle", description),
    element("updated", latest(items.map(({ updated }) => updated))),
    `<link rel="alternate" type="text/html" href="${escape(link)}"/>`,
    `<link rel="self" type="application/atom+xml" href="${escape(atom)}"/>`,
    // Atom wants an author for each entry, and this one counts for those that have none.
    person({ name: owner }),
    ...items.flatMap((item) => [
      "<entry>",
      element("id", item.link),
      element("title", item.title),
      `<link rel="alternate" type="text/html" href="${escape(item.link)}"/>`,
      element("published", item.date.stamp),
      element("updated", item.updated),
      ...item.authors.map(person),
      ...item.tags.map((tag) => `<category term="${escape(tag)}"/>`),
      element("summary", item.description),
      `<content type="html">${escape(item.content)}</content>`,
      "</entry>",
    ]),
    "</feed>",
  ]);

/** The feeds of every blog, by their URL. Each is made when it is asked for. */
export const feedFiles = (models: Model[], site: FeedSite): Map<string, () => string> =>
  new Map(
    models.flatMap((model) =>
      model.feeds.flatMap((feed) =>
        (["rss", "atom"] as const).flatMap((format) => {
          const text = () => (format === "rss" ? toRss : toAtom)(channelOf(feed, model, site), site.title);
          return [feed.urls[format], ...feed.copies[format]].map((url) => [url, text] as const);
        }),
      ),
    ),
  );
