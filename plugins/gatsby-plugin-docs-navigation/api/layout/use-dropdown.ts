import { useEffect, useRef, useState, type KeyboardEvent } from "react";

/** A list item whose button opens a list. Escape, a link, and a click or Tab outside close it. */
export function useDropdown() {
  const [isOpen, setOpen] = useState(false);
  const element = useRef<HTMLLIElement>(null);
  const toggle = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!isOpen) return;
    const stop = new AbortController();
    const isOutside = ({ target }: Event) => !element.current?.contains(target as Node);
    // On a click and not a press, because closing one list moves the rows below it.
    addEventListener(
      "click",
      (event) => (isOutside(event) || (event.target as Element).closest("a")) && setOpen(false),
      stop,
    );
    addEventListener("keyup", (event) => event.key === "Tab" && isOutside(event) && setOpen(false), stop);
    return () => stop.abort();
  }, [isOpen]);

  function closeOnEscape(event: KeyboardEvent) {
    if (event.key !== "Escape" || !isOpen || event.defaultPrevented) return;
    event.preventDefault();
    setOpen(false);
    toggle.current?.focus();
  }

  return {
    isOpen,
    itemProps: { ref: element, onKeyDown: closeOnEscape },
    toggleProps: { ref: toggle, "aria-expanded": isOpen, onClick: () => setOpen(!isOpen) },
  };
}
