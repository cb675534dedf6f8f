import { useSyncExternalStore } from "react";
import { decodeText } from "../../base/urls";

function subscribe(onChange: () => void) {
  addEventListener("hashchange", onChange);
  return () => removeEventListener("hashchange", onChange);
}

function anchor(): string {
  const { hash } = location;
  const original = document.getElementById(decodeText(hash.slice(1)))?.querySelector(":scope > [data-original]");
  return original ? `#${encodeURIComponent(original.id)}` : hash;
}

/** The anchor in the address, for a link to another edition. A translated heading gives its original's, which all know. */
export const useAnchor = (): string => useSyncExternalStore(subscribe, anchor, () => "");
