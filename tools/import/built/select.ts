// CSS selectors for a tree of HTML. Each is compiled once, since every page is asked the same.
import { compile, type Options } from "css-select";
import type { Element, Nodes, Parents } from "hast";
import { find, html } from "property-information";

/** The tree has no way up, so each search notes the way that it came down. */
const parents = new WeakMap<Nodes, Parents>();

function getChildren(node: Nodes): Nodes[] {
  if (!("children" in node)) return [];
  for (const child of node.children) parents.set(child, node);
  return node.children;
}

const properties = new Map<string, string>();

function getAttributeValue(node: Element, name: string): string | undefined {
  if (!properties.has(name)) properties.set(name, find(html, name).property);
  const value = node.properties[properties.get(name)!];
  return Array.isArray(value) ? value.join(" ") : value == null || value === false ? undefined : String(value);
}

const adapter: Options<Nodes, Element>["adapter"] = {
  isTag: (node): node is Element => node.type === "element",
  getAttributeValue,
  getChildren,
  getName: ({ tagName }) => tagName,
  getParent: (node) => parents.get(node) ?? null,
  getSiblings: (node) => parents.get(node)?.children ?? [node],
  getText: () => "",
  hasAttrib: (node, name) => getAttributeValue(node, name) !== undefined,
  removeSubsets: (nodes) => nodes,
};

const tests = new Map<string, (node: Element) => boolean>();

function search(selector: string, root: Parents, most: number): Element[] {
  if (!tests.has(selector)) tests.set(selector, compile(selector, { adapter, cacheResults: false }));
  const [test, found] = [tests.get(selector)!, [] as Element[]];
  const visit = (parent: Parents): boolean =>
    getChildren(parent).some(
      (child) => child.type === "element" && ((test(child) && found.push(child) >= most) || visit(child)),
    );
  visit(root);
  return found;
}

/** Both look only below `root`. */
export const selectAll = (selector: string, root: Parents): Element[] => search(selector, root, Infinity);
export const select = (selector: string, root: Parents): Element | undefined => search(selector, root, 1)[0];
