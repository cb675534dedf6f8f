import type { PageProps } from "gatsby";
import { Link, useHydrated, useNearPages } from "gatsby-plugin-docs-navigation";
import { useSite } from "./site";

export default function Missing({ location }: PageProps) {
  const [near] = useNearPages(location.pathname, useSite());
  return useHydrated() && near && <Link href={near.url}>{near.label}</Link>;
}
