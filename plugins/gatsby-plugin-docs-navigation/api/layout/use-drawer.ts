import { useEffect, useRef, useState, type ComponentProps, type KeyboardEvent, type MouseEvent } from "react";

const focusable = (panel: HTMLElement) =>
  [...panel.querySelectorAll<HTMLElement>("a[href], button, input")].filter((element) => element.checkVisibility());

/**
 * The sidebar as a modal drawer on a narrow screen. It is no `<dialog>`, because on a wide one it is part of the page.
 * `wideQuery` is the media query under which the styles make it a column.
 */
export function useDrawer(wideQuery: string) {
  const [isOpen, setOpen] = useState(false);
  const panel = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const close = () => setOpen(false);

  useEffect(() => {
    if (!isOpen) return;
    const button = opener.current;
    const wide = matchMedia(wideQuery);
    const stop = new AbortController();
    const dismiss = () => setOpen(false);
    focusable(panel.current!)[0]?.focus();
    wide.addEventListener("change", dismiss, stop);
    addEventListener("popstate", dismiss, stop);
    addEventListener("keydown", (event) => event.key === "Escape" && !event.defaultPrevented && dismiss(), stop);
    return () => {
      stop.abort();
      button?.focus({ preventScroll: true });
    };
  }, [isOpen, wideQuery]);

  function holdFocus(event: KeyboardEvent) {
    if (event.key !== "Tab") return;
    const all = focusable(panel.current!);
    const [edge, other] = event.shiftKey ? [all[0], all.at(-1)] : [all.at(-1), all[0]];
    if (document.activeElement !== edge) return;
    event.preventDefault();
    other?.focus();
  }
  const closeOnLink = (event: MouseEvent) => (event.target as Element).closest("a") && close();

  const modal = {
    role: "dialog",
    "aria-modal": true,
    onKeyDown: holdFocus,
    onClick: closeOnLink,
  };
  const panelProps: ComponentProps<"div"> = { ref: panel, ...(isOpen && modal) };
  const openerProps: ComponentProps<"button"> = { ref: opener, "aria-expanded": isOpen, onClick: () => setOpen(true) };
  return { isOpen, close, panelProps, openerProps };
}

export type Drawer = ReturnType<typeof useDrawer>;
