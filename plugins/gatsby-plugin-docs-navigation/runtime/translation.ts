// A browser translates a page by putting a <font> in the place of each text. React still holds the texts: it would
// change one that is no longer on show, and throw when it removes one. So each goes back just before it is needed,
// and the browser translates it again.

const standIns = new WeakMap<Node, ChildNode>();
const taken = new WeakSet<Node>();
let isPatched = false;

function putBack(text: Node): void {
  if (!text.parentNode) standIns.get(text)?.replaceWith(text);
}

/** Changes only the calls that would throw, and only on a page that has been translated. */
function patchNodes(): void {
  isPatched = true;
  const { insertBefore, removeChild } = Node.prototype;
  Node.prototype.removeChild = function <T extends Node>(this: Node, child: T): T {
    putBack(child);
    // The translation may have merged a text with its neighbour, or moved an element.
    return child.parentNode ? (removeChild.call(child.parentNode, child) as T) : child;
  };
  Node.prototype.insertBefore = function <T extends Node>(this: Node, node: T, next: Node | null): T {
    if (next) putBack(next);
    return insertBefore.call(this, node, next?.parentNode === this ? next : null) as T;
  };
}

export function surviveTranslation(): void {
  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
      if (type === "characterData") putBack(target);
      const text = removedNodes[0];
      if (text?.nodeType !== Node.TEXT_NODE || text.parentNode) continue;
      // The <font> comes in the same step, just before it or just after it.
      const near = [
        addedNodes[0],
        previousSibling,
        nextSibling,
        previousSibling ? previousSibling.nextSibling : target.firstChild,
      ];
      const font = near.find((node) => node?.nodeName === "FONT" && !taken.has(node));
      if (!font) continue;
      taken.add(font);
      standIns.set(text, font as ChildNode);
      observer.observe(text, { characterData: true });
      if (!isPatched) patchNodes();
    }
  });
  observer.observe(document.body, { childList: true, subtree: true });
}
