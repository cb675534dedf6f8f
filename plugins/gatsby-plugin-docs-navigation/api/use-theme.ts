import { useState } from "react";
import { useHydrated } from "./server-html";

const KEY = "docs-theme";

/** Runs in the head, so that the first paint has the reader's theme. `data-js` lets the styles tell that scripts run. */
export const THEME_SCRIPT = `{const d=document.documentElement.dataset;d.js="";try{const t=localStorage.getItem("${KEY}");if(t=="light"||t=="dark")d.theme=t}catch{}}`;

/** The reader's choice, which is "system", "light" or "dark", and a function that sets `data-theme` and keeps it. */
export function useTheme() {
  const isHydrated = useHydrated();
  const [theme = (isHydrated && document.documentElement.dataset.theme) || "system", setTheme] = useState<string>();

  function choose(chosen: string) {
    setTheme(chosen);
    if (chosen === "system") delete document.documentElement.dataset.theme;
    else document.documentElement.dataset.theme = chosen;
    try {
      localStorage.setItem(KEY, chosen);
    } catch {
      // With storage blocked, the choice lasts until the next page load.
    }
  }

  return [theme, choose] as const;
}
