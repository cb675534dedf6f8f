import { useHydrated } from "gatsby-plugin-docs-navigation";
import { useCallback, useEffect, useState, type ComponentType } from "react";
import { Icon } from "../icon";

export interface DialogProps {
  onClose(): void;
}

const isTyping = ({ target }: KeyboardEvent) =>
  target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"));

/** All of search that a page loads before a reader opens it. */
export function SearchButton() {
  const [Dialog, setDialog] = useState<ComponentType<DialogProps>>();
  const [hasFailed, setFailed] = useState(false);
  const shortcut = useHydrated() && /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘ K" : "Ctrl K";
  const open = useCallback(() => {
    import("./dialog").then(
      ({ SearchDialog }) => (setFailed(false), setDialog(() => SearchDialog)),
      () => setFailed(true),
    );
  }, []);

  useEffect(() => {
    function onKey(event: KeyboardEvent) {
      const hasModifier = event.ctrlKey || event.metaKey;
      if (hasModifier ? event.key.toLowerCase() !== "k" : event.key !== "/" || isTyping(event)) return;
      event.preventDefault();
      open();
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [open]);

  return (
    <>
      <button type="button" className="search-button" aria-keyshortcuts="Control+K Meta+K /" onClick={open}>
        <Icon name="search" />
        <span>{hasFailed ? "Search did not load. Try again" : "Search"}</span>
        <kbd aria-hidden>{shortcut}</kbd>
      </button>
      {Dialog && <Dialog onClose={() => setDialog(undefined)} />}
    </>
  );
}
