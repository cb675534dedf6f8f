// What a site's own templates of HTML say about its look, where no setting does.
import { isExternal } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { linksIn } from "../text/one-line";
import { isAnalytics } from "./identity";
import type { Repository } from "./repository";
import type { NavItem, OldTag } from "./types";

const COMMENT = /<!--[^]*?-->|\{#[^]*?#\}|\{\{-? *\/\*[^]*?\*\/ *-?\}\}/g;
const FOOTER = /<footer\b[^]*?(?:<\/footer>|$)|<div [^<>]*\b(?:class|id)=["'](?:site-)?footer["'][^]*?(?:<\/div>|$)/gi;
/** The names of the templates that draw the top or the side of each page. */
const FRAME = /logo|brand|header|masthead|nav|menu|side|^(default|base(of)?|main)\./i;
/** With the tag around it, which may be what calls it a logo. */
const IMAGE = /(?:<(?:a|div|span|h1)\b[^<>]*>\s*)?<img\b[^<>]*>/gi;
const ICON = /<link\b(?=[^<>]*\brel=["'](?:shortcut )?icon["'])[^<>]*>/gi;
/** It may follow an expression for the site's address, or stand inside one. */
const PICTURE = /(?<![\w@.:/-])(?:https?:)?[\w@./-]+\.(?:svg|png|jpe?g|webp|gif|ico)\b/i;
const INLINE_SCRIPT = /<script(?: type="text\/javascript")?>(?<code>[^]*?)<\/script>/gi;
/** A link to the old generator or its theme would be untrue here. */
const CREDIT = /hugo|jekyll|docsy|just-the-docs/i;
const SYNTAX = /\{[{%]/;

export class Templates {
  private readonly all: { name: string; text: string }[];

  constructor(files: string[], repository: Repository) {
    this.all = files
      .filter((file) => file.endsWith(".html"))
      .map((file) => ({ name: posix.basename(file), text: (repository.text(file) ?? "").replace(COMMENT, "") }));
  }

  /** As they are written. A footer has those of sponsors. */
  logos = (): string[] =>
    this.all
      .filter(({ name }) => FRAME.test(name) && !name.includes("footer"))
      .flatMap(({ name, text }) =>
        (text.replace(FOOTER, "").match(IMAGE) ?? []).filter((image) => /logo|brand/i.test(name + image)),
      )
      .flatMap((image) => PICTURE.exec(image)?.[0] ?? [])
      .filter((path) => !isExternal(path));

  icons = (): string[] =>
    this.all.flatMap(({ text }) => (text.match(ICON) ?? []).flatMap((link) => PICTURE.exec(link)?.[0] ?? []));

  /** The links to other sites. */
  footer(): NavItem[] {
    const links = this.all
      .flatMap(({ name, text }) => (/^(site-)?footer/.test(name) ? text : (text.match(FOOTER) ?? [])))
      .flatMap(linksIn)
      .filter(({ label, url = "" }) => label && /^https?:/.test(url) && !SYNTAX.test(label + url) && !CREDIT.test(url));
    return [...new Map(links.map((each) => [each.url, each])).values()];
  }

  /** The scripts of analytics that stand in a template as they are. Google's are known by their ids. */
  counters = (): OldTag[] =>
    this.all
      .flatMap(({ text }) => [...text.matchAll(INLINE_SCRIPT)])
      .map(({ groups }) => ({ tag: "script", content: groups!.code!.trim().replace(/\n\s+/g, "\n") }))
      .filter((tag) => isAnalytics(tag) && !SYNTAX.test(tag.content) && !/google|gtag/i.test(tag.content));
}
