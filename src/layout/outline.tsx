import type { Heading } from "gatsby-plugin-docs-navigation";
import { useEffect, useMemo, useRef, useState } from "react";
import { reveal } from "./reveal";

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

export function Outline({ headings: all }: { headings: Heading[] }) {
  const top = all.reduce((least, { depth }) => Math.min(least, depth), 6);
  const headings = useMemo(() => all.filter(({ depth }) => depth <= top + 1), [all, top]);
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

  if (headings.length === 0) return null;
  return (
    <nav
      className="outline"
      aria-label="On this page"
      ref={nav}
      onKeyDown={({ key }) => key === "Escape" && setOpen(false)}
    >
      <p>On this page</p>
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        On this page
      </button>
      <ul>
        {headings.map(({ id, text, depth }) => (
          <li key={id} className={depth > top ? "deep" : undefined}>
            <a href={`#${id}`} aria-current={id === current || undefined} onClick={() => setOpen(false)}>
              {text}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
