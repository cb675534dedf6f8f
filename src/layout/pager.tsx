import { Link, useWords, type PageNavigation } from "gatsby-plugin-docs-navigation";

export function Pager({ previous, next }: PageNavigation) {
  const t = useWords();
  if (!previous && !next) return null;
  return (
    <nav className="pager" aria-label={t("Previous and next")}>
      {previous && (
        <Link rel="prev" href={previous.url}>
          <small>{previous.hint ?? t("Previous")}</small> {previous.label}
        </Link>
      )}
      {next && (
        <Link rel="next" href={next.url}>
          <small>{next.hint ?? t("Next")}</small> {next.label}
        </Link>
      )}
    </nav>
  );
}
