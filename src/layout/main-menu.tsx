import { Link, useDropdown, useWords, type MenuItem } from "gatsby-plugin-docs-navigation";

interface Props {
  items: MenuItem[];
  /** The URL of the page on show. */
  path?: string;
}

function Item({ item: { title, url, items }, path }: { item: MenuItem; path?: string }) {
  const { itemProps, toggleProps } = useDropdown();
  return (
    <li {...itemProps}>
      {url !== null && (
        <Link href={url} aria-current={url === path || undefined}>
          {title}
        </Link>
      )}
      {items.length > 0 ? (
        <>
          <button type="button" {...toggleProps} aria-label={url === null ? undefined : title}>
            {url === null && title}
          </button>
          <Items items={items} path={path} />
        </>
      ) : (
        url === null && <span>{title}</span>
      )}
    </li>
  );
}

function Items({ items, path }: Props) {
  return (
    <ul>
      {items.map((item, index) => (
        <Item key={index} item={item} path={path} />
      ))}
    </ul>
  );
}

export function MainMenu(props: Props) {
  const t = useWords();
  return (
    <nav data-menu="main" aria-label={t("Main")}>
      <Items {...props} />
    </nav>
  );
}
