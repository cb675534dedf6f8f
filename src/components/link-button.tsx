import { Link, type LinkProps } from "gatsby-plugin-docs-navigation";

export const LinkButton = ({ href, to, children }: LinkProps) => (
  <Link className="link-button" href={href ?? to}>
    {children}
  </Link>
);
