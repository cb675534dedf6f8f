import { useOutline, type Heading } from "gatsby-plugin-docs-navigation";

export function Outline({ headings: all, levels }: { headings: Heading[]; levels?: number }) {
  const { headings, current, navProps, toggleProps, close } = useOutline(all, levels);
  if (headings.length === 0) return null;
  return (
    <nav className="outline" aria-label="On this page" {...navProps}>
      <p>On this page</p>
      <button type="button" {...toggleProps}>
        On this page
      </button>
      <ul>
        {headings.map(({ id, text, level }) => (
          <li key={id} className={level > 1 ? "deep deeper" : level > 0 ? "deep" : undefined}>
            <a href={`#${id}`} aria-current={id === current || undefined} onClick={close}>
              {text}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
