import { useEffect, useMemo, useRef, useState, type KeyboardEvent } from "react";
import type { Heading } from "../../types";
import { reveal } from "../scrolling/reveal";

/** The id of the heading that the reader is under. */
function headingInView(headings: Heading[]): string | undefined {
  const root = document.documentElement;
  const line = Number.parseFloat(getComputedStyle(root).scrollPaddingTop) + 24;
  const shown = headings.flatMap(({ id }) => {
    const element = document.getElementById(id);
    return element?.checkVisibility() ? [{ id, top: element.getBoundingClientRect().top }] : [];
  });
  // The last headings of a page can never reach the top.
  if (scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 2) {
    const isTarget = ({ id, top }: (typeof shown)[number]) =>
      top >= 0 && document.getElementById(id)!.matches(":target");
    return (shown.find(isTarget) ?? shown.at(-1))?.id;
  }
  return (shown.findLast(({ top }) => top <= line) ?? shown[0])?.id;
}

/** The top levels of a page's headings, the one in view, and the state of an outline that folds. */
export function useOutline(all: Heading[], levels = 2) {
  const top = all.reduce((least, { depth }) => Math.min(least, depth), 6);
  const headings = useMemo(() => all.filter(({ depth }) => depth < top + levels), [all, top, levels]);
  const [current, setCurrent] = useState<string>();
  const [isOpen, setOpen] = useState(false);
  const nav = useRef<HTMLElement>(null);

  useEffect(() => {
    const stop = new AbortController();
    const update = () => setCurrent(headingInView(headings));
    for (const event of ["scroll", "resize", "hashchange"])
      addEventListener(event, update, { signal: stop.signal, passive: true });
    update();
    return () => stop.abort();
  }, [headings]);
  useEffect(() => {
    if (current && nav.current) reveal(nav.current);
  }, [current]);

  const close = () => setOpen(false);
  return {
    headings: headings.map((heading) => ({ ...heading, level: heading.depth - top })),
    current,
    close,
    navProps: { ref: nav, onKeyDown: ({ key }: KeyboardEvent) => key === "Escape" && close() },
    toggleProps: { "aria-expanded": isOpen, onClick: () => setOpen(!isOpen) },
  };
}
