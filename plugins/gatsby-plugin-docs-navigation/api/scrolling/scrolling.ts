// Where the page stands after a link, a search result, Back, Forward and reload: where it would without JavaScript.
// An entry of the history that the reader has seen gets its place back. A new one goes to its target, or to the top.
import { decodeText } from "../../base/urls";
import { elementWith, openParts, reopen, uncover } from "./hidden-content";

interface Place {
  y: number;
  open: string;
}

const STORAGE_KEY = "docs-places";
/** Browsers keep no more entries for a tab. */
const MOST_PLACES = 200;

let places = new Map<string, Place>();
/** The entry whose page is on show. Gatsby's own keys do not tell the entries of plain `#` links apart. */
let shown: { id: string; page: string; hash: string } | undefined;
/** The id that the entry had when the document was loaded. */
let idAtLoad: string | undefined;
let hasActed = false;
let frame = 0;
let sought: string | undefined;

const pageOf = ({ pathname, search }: { pathname: string; search: string }) =>
  decodeText(pathname).replace(/(\/(index\.html)?)?$/, "") + search;
const entryId = (): string | undefined => history.state?.docsEntry;
const stamp = (id: string) => history.replaceState({ ...history.state, docsEntry: id }, "");
const isOnShownEntry = () => shown !== undefined && entryId() === shown.id;

function targetOf(hash: string): Element | undefined {
  const names = [hash.slice(1), decodeText(hash.slice(1))].filter(Boolean);
  return (
    names
      .map((name) => document.getElementById(name) ?? document.querySelector(`a[name="${CSS.escape(name)}"]`))
      .find(Boolean) ?? undefined
  );
}

/** Runs a step now, and in each frame until it is done, since a part of the page may render late. The reader's input ends it. */
function settle(step: () => boolean, frames = 90): void {
  cancelAnimationFrame(frame);
  if (!step() && frames > 0) frame = requestAnimationFrame(() => settle(step, frames - 1));
}

function restore({ y, open }: Place): void {
  let frames = 0;
  // Only a real move makes Firefox let go of the text that it keeps in view, which an opened section has pushed down.
  scrollTo({ top: 0, behavior: "instant" });
  settle(() => {
    const hasChanged = reopen(open);
    scrollTo({ top: y, behavior: "instant" });
    // Twice at least, because the browser makes a try of its own.
    return frames++ > 0 && !hasChanged && Math.abs(scrollY - y) < 1;
  });
}

/** With `isPlaced`, the browser has been here first, and only a target that it could not reach is left to do. */
function goToTarget(isPlaced: boolean): void {
  const text = sought;
  sought = undefined;
  settle(() => {
    const named = targetOf(location.hash);
    const found = text ? elementWith(text, named ?? document.querySelector("main") ?? document.body) : undefined;
    const wasHidden = [named, found].map((element) => element && uncover(element));
    if (wasHidden[1] && !wasHidden[0]) settleOn(found!);
    else if (named && (wasHidden[0] || !isPlaced)) settleOn(named);
    isPlaced = false;
    return named !== undefined || location.hash.length < 2;
  });
}

function settleOn(element: Element): void {
  element.scrollIntoView();
  if (!element.checkVisibility()) frame = requestAnimationFrame(() => element.scrollIntoView());
}

function save(): void {
  if (isOnShownEntry()) places.set(shown!.id, { y: scrollY, open: openParts() });
}

function enter(known: string | undefined): Place | undefined {
  const id = known ?? Math.random().toString(36).slice(2);
  if (entryId() !== id) stamp(id);
  shown = { id, page: pageOf(location), hash: location.hash };
  return places.get(id);
}

/** After a move, the router gives the focus to the element around the page, and WebKit would scroll to the top of that. */
function focusInPlace(): void {
  const wrapper = document.getElementById("gatsby-focus-wrapper");
  if (wrapper)
    wrapper.focus = (options) => HTMLElement.prototype.focus.call(wrapper, { preventScroll: true, ...options });
}

/** Called when the page for `rendered` is in the document. */
export function arrive(rendered: { pathname: string; search: string }): void {
  focusInPlace();
  const page = pageOf(location);
  if (pageOf(rendered) !== page || (isOnShownEntry() && shown!.hash === location.hash)) return;
  if (!shown) {
    // After a load the browser has put the page where it belongs, but with its sections shut.
    const place = enter(idAtLoad);
    if (!place) goToTarget(true);
    else if (reopen(place.open)) restore(place);
  } else if (!hasActed && !entryId() && shown.page === page && shown.hash === location.hash) {
    // Gatsby has corrected the spelling of the address.
    enter(shown.id);
  } else {
    const isSamePage = shown.page === page;
    const place = enter(isOnShownEntry() ? undefined : entryId());
    if (place) return restore(place);
    if (!isSamePage || /^(#|#top)?$/i.test(location.hash)) scrollTo({ top: 0, behavior: "instant" });
    goToTarget(false);
  }
}

/** Has the next arrival open the section or tab that hides this text. */
export function showOnArrival(text: string | null | undefined): void {
  sought = text?.match(/[\p{L}\p{N}]+/gu)?.sort((a, b) => b.length - a.length)[0];
}

function beforeClick({ target }: Event): void {
  hasActed = true;
  // Other code may have replaced the entry's state.
  if (shown && !entryId() && shown.page === pageOf(location)) enter(shown.id);
  save();
  // The browser follows this link by itself, and tells nobody if the address stays the same.
  const link = target instanceof Element ? target.closest("a") : null;
  const named = link instanceof HTMLAnchorElement && link.href === location.href && targetOf(link.hash);
  if (named) uncover(named);
}

export function startScrolling(): void {
  idAtLoad = entryId();
  try {
    places = new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY)!));
  } catch {
    // Storage may be blocked, or hold anything.
  }
  addEventListener("scroll", save, { passive: true });
  addEventListener("toggle", save, true);
  addEventListener("click", (event) => event.isTrusted && beforeClick(event), true);
  for (const type of ["wheel", "touchstart", "pointerdown", "keydown"]) {
    addEventListener(type, () => ((hasActed = true), cancelAnimationFrame(frame), save()), {
      capture: true,
      passive: true,
    });
  }
  // Within a page there is nothing to wait for.
  addEventListener("popstate", () => shown?.page === pageOf(location) && arrive(location));
  addEventListener("pagehide", () => {
    save();
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...places].slice(-MOST_PLACES)));
    } catch {
      // The browser still restores the position, if not the open sections.
    }
  });
}
