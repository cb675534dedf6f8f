import { isIndexName, isReadmeName } from "../../base/names";
import { PAGE_EXTENSION } from "../../base/paths";
import type { Language, Version } from "../../formats/editions";
import type { Draft } from "../build";
import { toName } from "../pages/locate";
import type { Page } from "../pages/page";
import type { Edition } from "./types";

type Some = Edition<Draft>;

/** How an edition's pages are found. */
interface Lookups {
  /** By the original's file, or by the key of a page that has no file. */
  byIdentity: Map<string, Page>;
  /** Undefined for a name that several have. */
  byName: Map<string, Page | undefined>;
  formerKeys: Map<Page, string[]>;
}

const identityOf = ({ source, key }: Page) => (source ? (source.original ?? source).path : `\0${key}`);

function nameOf({ source, segment }: Page, { rules }: Draft): string {
  const name = source && toName(source.name.replace(PAGE_EXTENSION, ""), rules.delimiters).segment;
  return name && !isIndexName(name) && !isReadmeName(name) ? name : segment;
}

/** Knows which page of one edition stands for a page of another. */
export class Pairs {
  private readonly lookups = new Map<Draft["pages"], Lookups>();

  /** The main edition is the first. */
  constructor(readonly editions: Some[]) {}

  exactly = (language: Language | undefined, version: Version | undefined): Some | undefined =>
    this.editions.find((each) => each.language === language && each.version === version);

  /** The edition of a version in a language, or else in the original. */
  nearest = (language: Language | undefined, version: Version | undefined): Some | undefined =>
    this.exactly(language, version) ?? this.exactly(this.editions[0]!.language, version);

  originalOf = ({ version }: Some): Some => this.exactly(this.editions[0]!.language, version)!;

  currentOf = ({ language }: Some): Some => this.nearest(language, this.editions[0]!.version)!;

  private lookupsOf({ model }: Some): Lookups {
    let found = this.lookups.get(model.pages);
    if (found) return found;
    this.lookups.set(model.pages, (found = { byIdentity: new Map(), byName: new Map(), formerKeys: new Map() }));
    for (const page of model.pages.byKey.values()) {
      found.byIdentity.set(identityOf(page), page);
      const name = page.source && !page.source.isMade && nameOf(page, model);
      if (name) found.byName.set(name, found.byName.has(name) ? undefined : page);
    }
    for (const [key, { to }] of model.redirects) found.formerKeys.set(to, [...(found.formerKeys.get(to) ?? []), key]);
    return found;
  }

  /** The same page in another language of its version. */
  twin = (page: Page, to: Some): Page | undefined =>
    this.lookupsOf(to).byIdentity.get(identityOf(page)) ?? to.model.pages.byKey.get(page.key);

  private byPathOrRedirect(page: Page, from: Some, { model }: Some): Page | undefined {
    for (const key of [page.key, ...(this.lookupsOf(from).formerKeys.get(page) ?? [])]) {
      const found = model.pages.byKey.get(key) ?? model.redirects.get(key)?.to;
      if (found) return found;
    }
    return undefined;
  }

  /** The same page by its path or by a redirect. Versions pair in the original, since a translation may have a path of its own. */
  same(page: Page, from: Some, to: Some): Page | undefined {
    if (from.version === to.version) return this.twin(page, to);
    const [here, there] = [this.originalOf(from), this.originalOf(to)];
    const original = this.twin(page, here);
    const found = original && this.byPathOrRedirect(original, here, there);
    return (found && this.twin(found, to)) ?? this.byPathOrRedirect(page, from, to);
  }

  /** Where a switcher leads. There is always such a page, if only the home page. */
  counterpart(page: Page, from: Some, to: Some): Page {
    const same = this.same(page, from, to);
    if (same) return same;
    // Only the current version may know of a move between two older ones.
    const current = this.currentOf(from);
    const today = this.same(page, from, current);
    const found =
      (today && this.same(today, current, to)) ??
      (page.source && !page.source.isMade && this.lookupsOf(to).byName.get(nameOf(page, from.model)));
    if (found) return found;
    for (let above = page.parent; above; above = above.parent) {
      const ancestor = this.same(above, from, to);
      if (ancestor) return ancestor;
    }
    return to.model.pages.home;
  }
}
