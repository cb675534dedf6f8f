// Folded sections and tabs, by their standard markup, so that any layout's are found.

const tabOf = (panel: Element) =>
  document.querySelector<HTMLElement>(`[role=tab][aria-controls="${CSS.escape(panel.id)}"]`);

/** Opens whatever hides an element. Returns whether there was any. A tab shows once React has rendered. */
export function uncover(element: Element): boolean {
  let wasHidden = false;
  for (let child = element as Element | null, parent; child; child = parent) {
    parent = child.parentElement;
    if (parent instanceof HTMLDetailsElement && !parent.open && child.localName !== "summary") parent.open = true;
    else if (child.getAttribute("hidden") === "until-found") child.removeAttribute("hidden");
    else if (child.matches("[role=tabpanel][hidden]")) tabOf(child)?.click();
    else continue;
    wasHidden = true;
  }
  return wasHidden;
}

const switches = () => [...document.querySelectorAll<HTMLElement>("details, [role=tab]")];
const isOn = (element: HTMLElement) =>
  element instanceof HTMLDetailsElement ? element.open : element.ariaSelected === "true";

/** Which sections are open and which tabs are chosen. A scroll position means nothing without that. */
export const openParts = (): string =>
  switches()
    .map((element) => Number(isOn(element)))
    .join("");

/** Returns whether anything had to change. */
export function reopen(parts: string): boolean {
  const all = switches();
  if (all.length !== parts.length || openParts() === parts) return false;
  for (const [index, element] of all.entries()) {
    if (element instanceof HTMLDetailsElement) element.open = parts[index] === "1";
    else if (parts[index] === "1" && !isOn(element)) element.click();
  }
  return true;
}

/** The first element from `start` on whose own text holds `text`. */
export function elementWith(text: string, start: Element): Element | undefined {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  walker.currentNode = start;
  while (walker.nextNode()) if (walker.currentNode.nodeValue!.includes(text)) return walker.currentNode.parentElement!;
  return undefined;
}
