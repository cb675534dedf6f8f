import { Link, useDropdown, type MenuItem } from "gatsby-plugin-docs-navigation";
import { Icon } from "./icon";

/** A menu's item, a tab or one of the site's links. */
export interface Entry extends Pick<MenuItem, "title" | "url"> {
  items?: Entry[];
  icon?: string;
}

interface Props {
  items: Entry[];
  /** The URL of the page on show. */
  path?: string;
}

function Item({ item: { title, url, icon, items = [] }, path }: { item: Entry; path?: string }) {
  const { itemProps, toggleProps } = useDropdown();
  return (
    <li {...itemProps}>
      {url !== null && (
        <Link href={url} aria-current={url === path || undefined}>
          {icon && <Icon path={icon} />}
          {title}
        </Link>
      )}
      {items.length > 0 ? (
        <>
          <button type="button" {...toggleProps} aria-label={url === null ? undefined : title}>
            {url === null && title}
          </button>
          <Menu items={items} path={path} />
        </>
      ) : (
        url === null && <span>{title}</span>
      )}
    </li>
  );
}

export function Menu({ items, path }: Props) {
  return (
    <ul>
      {items.map((item, index) => (
        <Item key={index + item.title} item={item} path={path} />
      ))}
    </ul>
  );
}
