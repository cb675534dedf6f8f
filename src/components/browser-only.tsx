import { useHydrated } from "gatsby-plugin-docs-navigation";
import type { ReactNode } from "react";

export function BrowserOnly({ children, fallback }: { children(): ReactNode; fallback?: ReactNode }) {
  return useHydrated() ? children() : fallback;
}
