// The tab that the reader chose in each group, which holds on every page.
import * as React from "react";
import { inlineScript } from "../inline-script";
import { ServerHtml, useHydrated } from "../server-html";

const keyOf = (group: string) => `docs-tab:${group}`;
const choices = new Map<string, string | null>();
const listeners = new Set<() => void>();

function choiceOf(group: string): string | null {
  try {
    if (!choices.has(group)) choices.set(group, localStorage.getItem(keyOf(group)));
  } catch {
    // With storage blocked, a choice lasts until the next page load.
  }
  return choices.get(group) ?? null;
}

export function chooseTab(group: string, label: string): void {
  choices.set(group, label);
  for (const listener of listeners) listener();
  try {
    localStorage.setItem(keyOf(group), label);
  } catch {
    // As above.
  }
}

const subscribe = (listener: () => void) => (listeners.add(listener), () => void listeners.delete(listener));

/** The label of the chosen tab. */
export const useTabChoice = (group: string | undefined): string | null =>
  React.useSyncExternalStore(
    subscribe,
    () => (group ? choiceOf(group) : null),
    () => null,
  );

/** An inline script. It follows the tabs while they are parsed, so that even a long panel is never painted wrongly. */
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

/** Shows the chosen tab before the first paint, long before React starts. */
export function TabScript({ group }: { group: string }) {
  if (useHydrated()) return null;
  return (
    <ServerHtml keep hidden>
      {process.env.BUILD_STAGE === "build-html" && (
        <script data-key={keyOf(group)} dangerouslySetInnerHTML={{ __html: inlineScript(showChosenTab) }} />
      )}
    </ServerHtml>
  );
}
