import { Link, useHydrated, type LinkProps } from "gatsby-plugin-docs-navigation";
import type { ComponentProps, ReactNode } from "react";

type Parent = { children?: ReactNode };

export const Badge = ({ text, children }: Parent & { text?: string }) => (
  <span className="badge">{text ?? children}</span>
);

/** Goes around an ordered list. */
export const Steps = ({ children }: Parent) => <div className="steps">{children}</div>;

/** Goes around a nested list. */
export const FileTree = ({ children }: Parent) => <div className="file-tree">{children}</div>;

export const LinkButton = ({ href, to, children }: LinkProps) => (
  <Link className="link-button" href={href ?? to}>
    {children}
  </Link>
);

export const Details = ({ summary, open, children }: Parent & { summary?: string; open?: boolean }) => (
  <details open={open}>
    {summary && <summary>{summary}</summary>}
    {children}
  </details>
);

/** A wide table scrolls inside itself, by keyboard too. */
export const Table = (props: ComponentProps<"table">) => (
  <div className="table" tabIndex={0}>
    <table {...props} />
  </div>
);

export const Image = ({ alt = "", ...props }: ComponentProps<"img">) => <img alt={alt} {...props} />;

export const ThemedImage = ({
  sources,
  ...props
}: ComponentProps<"img"> & { sources: { light: string; dark: string } }) => (
  <>
    <Image {...props} className="only-light" src={sources.light} />
    <Image {...props} className="only-dark" src={sources.dark} />
  </>
);

export function BrowserOnly({ children, fallback }: { children(): ReactNode; fallback?: ReactNode }) {
  return useHydrated() ? children() : fallback;
}
