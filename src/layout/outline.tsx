import { useOutline, type Heading } from "gatsby-plugin-docs-navigation";

export function Outline({ headings: all }: { headings: Heading[] }) {
  const { headings, current, navProps, toggleProps, close } = useOutline(all);
  if (headings.length === 0) return null;
  return (
    <nav className="outline" aria-label="On this page" {...navProps}>
      <p>On this page</p>
      <button type="button" {...toggleProps}>
        On this page
      </button>
      <ul>
        {headings.map(({ id, text, isNested }) => (
          <li key={id} className={isNested ? "deep" : undefined}>
            <a href={`#${id}`} aria-current={id === current || undefined} onClick={close}>
              {text}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
