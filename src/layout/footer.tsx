import { Link, useWords, type MenuItem } from "gatsby-plugin-docs-navigation";
import { Inline } from "./inline";
import { useSite } from "./use-site";

function Items({ items }: { items: MenuItem[] }) {
  return (
    <ul>
      {items.map(({ title, url, items: inner }, index) => (
        <li key={index}>
          {url === null ? <span>{title}</span> : <Link href={url}>{title}</Link>}
          {inner.length > 0 && <Items items={inner} />}
        </li>
      ))}
    </ul>
  );
}

export function Footer() {
  const t = useWords();
  const { title, copyright, footerMenu } = useSite();
  return (
    <footer className="footer">
      {footerMenu.length > 0 && (
        <nav data-menu="footer" aria-label={t("Footer")}>
          <Items items={footerMenu} />
        </nav>
      )}
      <p>
        {process.env.DOCS_TEXTS && copyright ? (
          <bdi>
            <Inline nodes={copyright} />
          </bdi>
        ) : (
          title
        )}
      </p>
    </footer>
  );
}
