import { Link, type PageNavigation } from "gatsby-plugin-docs-navigation";

export function Pager({ previous, next }: PageNavigation) {
  if (!previous && !next) return null;
  return (
    <nav className="pager" aria-label="Previous and next">
      {previous && (
        <Link rel="prev" href={previous.url}>
          <small>Previous</small> {previous.label}
        </Link>
      )}
      {next && (
        <Link rel="next" href={next.url}>
          <small>Next</small> {next.label}
        </Link>
      )}
    </nav>
  );
}
