import { useState } from "react";
import { useHydrated } from "../server-html";

export const THEME_KEY = "docs-theme";

/** The reader's choice, which is "system", "light" or "dark", and a function that sets `data-theme` and keeps it. */
export function useTheme() {
  const isHydrated = useHydrated();
  const [theme = (isHydrated && document.documentElement.dataset.theme) || "system", setTheme] = useState<string>();

  function choose(chosen: string) {
    setTheme(chosen);
    if (chosen === "system") delete document.documentElement.dataset.theme;
    else document.documentElement.dataset.theme = chosen;
    try {
      localStorage.setItem(THEME_KEY, chosen);
    } catch {
      // With storage blocked, the choice lasts until the next page load.
    }
  }

  return [theme, choose] as const;
}
