import type { ComponentProps, ReactNode } from "react";

type Props = { type?: string; title?: string; label?: string; children?: ReactNode };

export { Link } from "gatsby-plugin-docs-navigation";
export const Callout = ({ type, title, children }: Props) => (
  <aside className={type} title={title}>
    {children}
  </aside>
);
export const Tabs = ({ children }: Props) => <div className="tabs">{children}</div>;
export const TabItem = ({ label, children }: Props) => <section aria-label={label}>{children}</section>;
export const DocCardList = () => null;
export const pre = (props: ComponentProps<"pre">) => <pre className="code" {...props} />;
