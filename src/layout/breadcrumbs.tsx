import { Link, useWords, type Step } from "gatsby-plugin-docs-navigation";

export function Breadcrumbs({ steps }: { steps: Step[] }) {
  const t = useWords();
  return (
    <nav className="breadcrumbs" data-part="breadcrumb" aria-label={t("Breadcrumb")}>
      <ol>
        {steps.map(({ label, url }, index) => {
          const isLast = index === steps.length - 1;
          return (
            <li key={index} aria-current={isLast ? "page" : undefined}>
              {url && !isLast ? <Link href={url}>{label}</Link> : label}
            </li>
          );
        })}
      </ol>
    </nav>
  );
}
