import { inlineScript } from "../inline-script";

/** Follows the tabs while they are parsed, so that even a long panel is never painted wrongly. */
function showChosenTab(): void {
  const script = document.currentScript!;
  const root = script.parentElement!.parentElement!;
  let label: string | null;
  try {
    label = localStorage.getItem(script.dataset.key!);
  } catch {
    return;
  }
  if (!label) return;
  const observer = new MutationObserver(() => {
    const tabs = [...root.querySelectorAll<HTMLElement>(":scope>[role=tablist] [role=tab]")];
    const chosen = tabs.find((tab) => tab.textContent === label);
    for (const tab of chosen ? tabs : []) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      document.getElementById(tab.getAttribute("aria-controls")!)?.toggleAttribute("hidden", tab !== chosen);
    }
  });
  observer.observe(root, { childList: true });
  document.addEventListener("readystatechange", () => setTimeout(() => observer.disconnect()));
}

export const TAB_SCRIPT = inlineScript(showChosenTab);
