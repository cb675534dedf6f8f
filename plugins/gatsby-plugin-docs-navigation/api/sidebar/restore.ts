import type { Gap, Row, RowList } from "../../types";
import { inlineScript, sourceOf } from "../inline-script";
import { reveal } from "../scrolling/reveal";
import { STORAGE_KEY, type Memory } from "./storage";

/**
 * Makes the server's sidebar look as the reader left it, before the first paint and long before React starts.
 * It runs as an inline script, so it may use nothing from outside itself.
 */
function restore(storageKey: string): void {
  const { selector = "", top = "", trees: treeFile, prefix = "", more = "" } = document.currentScript!.dataset;
  const nav = document.querySelector(selector)!;
  const memory: Memory = JSON.parse(sessionStorage.getItem(storageKey)!);
  const lists = memory.treeFile === treeFile ? memory.lists : {};
  const current = nav.querySelector("[aria-current]");
  const add = (parent: Element, tag: string, text = "") =>
    Object.assign(parent.appendChild(document.createElement(tag)), { textContent: text });

  function draw(holder: Element, { rows, before, after }: RowList) {
    const list = add(holder, "ul");
    const addGap = (gap?: Gap) =>
      gap &&
      add(Object.assign(add(list, "li"), { className: "gap" }), "button", more.replace("{count}", `${gap.count}`));
    const addRow = ({ label, url, badge, separated, group, open }: Row) => {
      const item = add(list, "li");
      const text = add(item, url ? "a" : "button", label);
      if (url) text.setAttribute("href", /^\/(?!\/)/.test(url) ? prefix + url : url);
      if (badge) Object.assign(add(text, "span", badge), { className: "badge" }).dataset.badge = badge;
      if (separated) item.dataset.separated = "";
      if (!group) return;
      item.dataset.group = group;
      Object.assign(url ? add(item, "button") : text, { ariaLabel: label, ariaExpanded: String(Boolean(open)) });
    };
    addGap(before);
    rows.forEach(addRow);
    addGap(after);
    return list;
  }

  function update(holder: Element, key: string) {
    const toggle = holder.querySelector(":scope>button");
    const saved = lists[key];
    let list = holder.querySelector(":scope>ul");
    const isOpen = !toggle || holder.contains(current) || (memory.open[key] ?? toggle.ariaExpanded === "true");
    if (!isOpen) list?.remove();
    else if (saved && !list) list = draw(holder, saved);
    else if (saved && list?.querySelector(":scope>.gap") && !saved.before && !saved.after) {
      // The reader asked for the whole of a long list. The rows that the page has stay as they are.
      const own = [...list.querySelectorAll(":scope>li:not(.gap)")];
      const start = list.firstElementChild?.matches(".gap")
        ? Number(/\d+/.exec(list.firstElementChild.textContent))
        : 0;
      list.remove();
      list = draw(holder, saved);
      for (const [index, item] of own.entries()) list.children[start + index]?.replaceWith(item);
    }
    if (toggle) toggle.ariaExpanded = String(Boolean(list?.isConnected));
    for (const item of list?.isConnected ? list.querySelectorAll<HTMLElement>(":scope>[data-group]") : [])
      update(item, item.dataset.group!);
  }

  update(nav.firstElementChild!, top);
  nav.scrollTop = memory.scroll[top] ?? 0;
}

const SIDEBAR = "document.querySelector(document.currentScript.dataset.selector)";
let script: string | undefined;

/** Storage may be blocked, empty or hold anything, and the current entry must show all the same. */
export const restoreScript = (): string =>
  (script ??= `try{${inlineScript(restore, STORAGE_KEY)}}catch{}(${sourceOf(reveal)})(${SIDEBAR})`);
