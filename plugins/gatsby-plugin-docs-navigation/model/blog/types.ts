import type { Place } from "../../base/problems";
import type { Author } from "../../formats/authors";
import type { Moment } from "../../formats/dates";
import type { Language } from "../../formats/editions";
import type { Page } from "../pages/page";

/** The language of an edition. */
export interface Speech {
  language: string;
  dir?: Language["dir"];
  words: Record<string, string>;
  /** Set in a translation: the language of the pages that are not translated. */
  original?: Pick<Language, "tag" | "dir">;
}

/** A tag or an author. */
export interface Term extends Author {
  /** Its part of a URL. Spellings that give the same are one term. */
  slug: string;
  /** For an author: the file from which the path of the picture starts, and the line there. */
  from?: Place & { path: string };
}

export interface Post {
  page: Page;
  date?: Moment;
  authors: Term[];
  tags: Term[];
}

export interface FeedEntry {
  /** The key of its page. */
  key: string;
  /** The post's own part of that page's body, as `Document.body` is. */
  body: string;
  date: Moment;
  authors: Pick<Author, "name" | "url">[];
  tags: string[];
}

export interface Feed {
  /** The key of the blog's page. */
  key: string;
  language: string;
  urls: Record<"rss" | "atom", string>;
  /** Further URLs of each. A feed reader follows no page that forwards. */
  copies: Record<"rss" | "atom", string[]>;
  /** The newest first. */
  entries: FeedEntry[];
}
