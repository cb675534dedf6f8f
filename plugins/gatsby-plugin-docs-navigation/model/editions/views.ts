// What a page shows of the other editions.
import { isInside } from "../../base/paths";
import type { Plan } from "../../formats/editions";
import type { PageEdition, SwitcherLink } from "../../types";
import type { Draft } from "../build";
import type { Page } from "../pages/page";
import type { Pairs } from "./pairs";
import { isCurrent, type Edition } from "./types";

type Some = Edition<Draft>;

export type PageLinks = Pick<PageEdition, "languages" | "versions" | "original" | "notCurrent" | "canonical">;

export class EditionViews {
  /** Each page asks for those of all its translations. */
  private readonly canonicals = new Map<Page, Page>();

  constructor(
    private readonly plan: Plan,
    private readonly pairs: Pairs,
    private readonly mount: string,
  ) {}

  private isUntranslated = ({ source }: Page, edition: Some) =>
    Boolean(source && !source.isTranslation) && this.pairs.originalOf(edition).language !== edition.language;

  /** The page that search engines should list for this one. */
  canonicalOf(page: Page, edition: Some): Page {
    if (!this.canonicals.has(page)) this.canonicals.set(page, this.findCanonical(page, edition));
    return this.canonicals.get(page)!;
  }

  private findCanonical(page: Page, edition: Some): Page {
    const to = this.isUntranslated(page, edition)
      ? this.pairs.originalOf(edition)
      : isCurrent(edition)
        ? undefined
        : this.pairs.currentOf(edition);
    const other = to && this.pairs.same(page, edition, to);
    // A list of a folder's pages does not replace a page that was written.
    return other && (other.source ?? !page.source) ? this.canonicalOf(other, to) : page;
  }

  /** The page that the site's name leads to. Above its mount, a version may have no page of its own. */
  homeOf(edition: Some): Page {
    const { home } = edition.model.pages;
    return home.source || isInside("", this.mount) ? home : this.pairs.currentOf(edition).model.pages.home;
  }

  private languagesOf(page: Page, edition: Some): SwitcherLink[] {
    const { pairs } = this;
    const links = this.plan.languages.flatMap((language) => {
      const to = pairs.exactly(language, edition.version);
      if (!to) return [];
      const twin = pairs.twin(page, to);
      const isListed =
        twin && this.canonicalOf(twin, to) === twin && (twin.source?.document.settings.isIndexed ?? true);
      return { language, url: (twin ?? pairs.counterpart(page, edition, to)).url, isListed };
    });
    const listed = links.filter((link) => link.isListed);
    const hasAlternates = listed.length > 1 && listed.some((link) => link.language === edition.language);
    return links.map(({ language, url, isListed }) => ({
      label: language.name,
      url,
      language: language.tag,
      isCurrent: language === edition.language || undefined,
      isAlternate: (hasAlternates && isListed) || undefined,
    }));
  }

  private versionsOf(page: Page, edition: Some): SwitcherLink[] {
    return this.plan.versions.flatMap((version) => {
      const to = this.pairs.nearest(edition.language, version);
      const url = version.url ?? (to && this.inVersion(page, edition, to).url);
      return url
        ? {
            label: version.label,
            url,
            isCurrent: version === edition.version || undefined,
            plain: version.url ? true : undefined,
          }
        : [];
    });
  }

  private inVersion(page: Page, from: Some, to: Some): Page {
    const found = this.pairs.counterpart(page, from, to);
    const isEmpty = !found.source && !isCurrent(to) && this.mount !== "" && !isInside(found.key, this.mount);
    return (isEmpty && to.model.pages.byKey.get(this.mount)) || found;
  }

  of(page: Page, edition: Some): PageLinks {
    const [languages, versions] = [this.languagesOf(page, edition), this.versionsOf(page, edition)];
    const [{ version }, current, original] = [edition, this.pairs.currentOf(edition), this.plan.languages[0]!];
    const canonical = this.canonicalOf(page, edition);
    return {
      languages: languages.length > 1 ? languages : [],
      versions: versions.length > 1 ? versions : [],
      original: this.isUntranslated(page, edition) ? { language: original.tag, dir: original.dir } : undefined,
      notCurrent:
        version && version.status !== "current"
          ? {
              status: version.status,
              version: version.label,
              current: current.version!.label,
              url: this.pairs.counterpart(page, edition, current).url,
            }
          : undefined,
      canonical: canonical === page ? undefined : canonical.url,
    };
  }
}
