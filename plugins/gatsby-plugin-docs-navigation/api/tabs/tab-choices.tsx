// The tab that the reader chose in each group, which holds on every page.
import * as React from "react";
import { ServerHtml, useHydrated } from "../server-html";
import { TAB_SCRIPT } from "./tab-script";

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

/** Shows the chosen tab before the first paint, long before React starts. */
export function TabScript({ group }: { group: string }) {
  if (useHydrated()) return null;
  return (
    <ServerHtml keep hidden>
      {process.env.BUILD_STAGE === "build-html" && (
        <script data-key={keyOf(group)} dangerouslySetInnerHTML={{ __html: TAB_SCRIPT }} />
      )}
    </ServerHtml>
  );
}
