import { useOutline, useWords, type Heading } from "gatsby-plugin-docs-navigation";

export function Outline({ headings: all, levels }: { headings: Heading[]; levels?: number }) {
  const { headings, current, navProps, toggleProps, close } = useOutline(all, levels);
  const title = useWords()("On this page");
  if (headings.length === 0) return null;
  return (
    <nav className="outline" data-part="outline" aria-label={title} {...navProps}>
      <p>{title}</p>
      <button type="button" {...toggleProps}>
        {title}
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
