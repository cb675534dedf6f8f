/**
 * Scrolls a list so that its current entry shows. `scrollIntoView` would move the window too.
 * This also runs as an inline script, so it may use nothing from outside itself.
 */
export function reveal(list: HTMLElement): void {
  const entry = list.querySelector("[aria-current]")?.getBoundingClientRect();
  const box = list.getBoundingClientRect();
  if (entry && (entry.top < box.top || entry.bottom > Math.min(box.bottom, innerHeight))) {
    list.scrollTop += entry.top - box.top - (box.height - entry.height) / 2;
  }
}
