import { Link, type MenuItem } from "gatsby-plugin-docs-navigation";
import { useEffect, useRef, useState, type KeyboardEvent } from "react";

interface Props {
  items: MenuItem[];
  /** The URL of the page on show. */
  path?: string;
}

function Item({ item: { title, url, items }, path }: { item: MenuItem; path?: string }) {
  const [isOpen, setOpen] = useState(false);
  const element = useRef<HTMLLIElement>(null);
  const toggle = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!isOpen) return;
    const stop = new AbortController();
    const isOutside = ({ target }: Event) => !element.current?.contains(target as Node);
    // On a click and not a press, because closing one list moves the rows below it.
    addEventListener(
      "click",
      (event) => (isOutside(event) || (event.target as Element).closest("a")) && setOpen(false),
      stop,
    );
    addEventListener("keyup", (event) => event.key === "Tab" && isOutside(event) && setOpen(false), stop);
    return () => stop.abort();
  }, [isOpen]);

  function closeOnEscape(event: KeyboardEvent) {
    if (event.key !== "Escape" || !isOpen || event.defaultPrevented) return;
    event.preventDefault();
    setOpen(false);
    toggle.current?.focus();
  }

  return (
    <li ref={element} onKeyDown={closeOnEscape}>
      {url !== null && (
        <Link href={url} aria-current={url === path || undefined}>
          {title}
        </Link>
      )}
      {items.length > 0 ? (
        <>
          <button
            type="button"
            ref={toggle}
            aria-expanded={isOpen}
            aria-label={url === null ? undefined : title}
            onClick={() => setOpen(!isOpen)}
          >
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
  return (
    <nav data-menu="main" aria-label="Main">
      <Items {...props} />
    </nav>
  );
}
