import { useHydrated } from "gatsby-plugin-docs-navigation";
import { useState } from "react";
import { Icon } from "./icon";

const KEY = "docs-theme";
const THEMES = { system: "System", light: "Light", dark: "Dark" };

/** Runs in the head, so that the first paint has the reader's theme. `data-js` lets the styles tell that scripts run. */
export const THEME_SCRIPT = `{const d=document.documentElement.dataset;d.js="";try{const t=localStorage.getItem("${KEY}");if(t=="light"||t=="dark")d.theme=t}catch{}}`;

export function ThemePicker() {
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

  return (
    <div className="icon-button theme">
      <Icon name="system" />
      <Icon name="light" />
      <Icon name="dark" />
      <select aria-label="Theme" value={theme} onChange={(event) => choose(event.target.value)}>
        {Object.entries(THEMES).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}
