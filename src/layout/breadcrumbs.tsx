import { Link, type Step } from "gatsby-plugin-docs-navigation";

export function Breadcrumbs({ steps }: { steps: Step[] }) {
  return (
    <nav className="breadcrumbs" aria-label="Breadcrumb">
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
