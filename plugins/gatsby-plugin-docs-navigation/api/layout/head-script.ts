import { inlineScript } from "../inline-script";
import { keepEarlyKeys } from "../search/early-keys";
import { THEME_KEY } from "./use-theme";

/** So that the first paint has the reader's theme. `data-js` lets the styles tell that scripts run. */
function applyTheme(key: string): void {
  const { dataset } = document.documentElement;
  dataset.js = "";
  try {
    const theme = localStorage.getItem(key);
    if (theme === "light" || theme === "dark") dataset.theme = theme;
  } catch {
    // Storage may be blocked.
  }
}

/** For a `script` in the head of every page. */
export const HEAD_SCRIPT = /* @__PURE__ */ (() => inlineScript(applyTheme, THEME_KEY) + inlineScript(keepEarlyKeys))();
