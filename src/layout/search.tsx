import { Link, useSearch, useSearchButton, useWords, type Translate } from "gatsby-plugin-docs-navigation";
import { Icon } from "./icon";
import { useSite } from "./use-site";

export function Search() {
  const t = useWords();
  const { isOpen, shortcut, buttonProps, close } = useSearchButton();
  return (
    <>
      <button type="button" className="search-button" {...buttonProps}>
        <Icon name="search" />
        <span>{t("Search")}</span>
        <kbd key={shortcut} aria-hidden>
          {shortcut}
        </kbd>
      </button>
      {isOpen && <SearchDialog onClose={close} />}
    </>
  );
}

function statusOf({ answer, hasFailed, isBlocked }: ReturnType<typeof useSearch>, t: Translate): string {
  if (isBlocked)
    return t("Search is blocked by this site's security policy or by your browser. Use the sidebar's filter.");
  if (hasFailed) return t("The search index did not load. Check your connection, or use the sidebar's filter.");
  if (!answer) return t("Type to search every page.");
  const { total: count, query, corrected, isPartial } = answer;
  if (count === 0) return t("No results for “{query}”.", { query });
  return [
    corrected && t("Showing results for “{query}”.", { query: corrected }),
    isPartial && t("No page has all the words."),
    t(count === 1 ? "1 result" : "{count} results", { count }),
  ]
    .filter(Boolean)
    .join(" ");
}

function SearchDialog({ onClose }: { onClose(): void }) {
  const t = useWords();
  const search = useSearch(useSite(), onClose);
  const { answer, close, dialogProps, inputProps, moreProps } = search;
  const { results = [], total = 0 } = answer ?? {};
  return (
    <dialog className="search" aria-label={t("Search")} {...dialogProps}>
      <div className="search-field">
        <Icon name="search" />
        <input type="search" aria-label={t("Search")} placeholder={t("Search")} {...inputProps} />
        <button type="button" className="icon-button" aria-label={t("Close search")} onClick={close}>
          <Icon name="close" />
        </button>
      </div>
      <div className="search-results">
        <p role="status">{statusOf(search, t)}</p>
        <ul>
          {results.map(({ page, url, title, section, place, excerpt, missing }) => (
            <li key={page}>
              <Link href={url}>
                <small>{place?.join(" › ")}</small>
                <strong>{section ? `${title} › ${section}` : title}</strong>
                <span>{excerpt.map((part, index) => (index % 2 ? <mark key={index}>{part}</mark> : part))}</span>
                {missing && <small>{t("Without: {words}", { words: missing.join(", ") })}</small>}
              </Link>
            </li>
          ))}
        </ul>
        {(total > results.length || answer?.hasSimilar) && (
          <button type="button" className="more" {...moreProps}>
            {t(answer?.hasSimilar ? "Show similar results" : "Show more results")}
          </button>
        )}
      </div>
    </dialog>
  );
}
