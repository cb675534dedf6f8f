import { getNodeValue, type Node } from "jsonc-parser";
import { didYouMean, nearest } from "../base/nearest";
import type { Place, Problems } from "../base/problems";
import { asBoolean, asText, valueAt } from "../base/values";
import { readJson } from "./json";

interface Common {
  place: Place;
  title?: string;
  badge?: string;
  collapsed?: boolean;
}

export type Entry = Common &
  (
    | { type: "page" | "link"; target: string }
    | { type: "group"; target?: string; entries: Entry[] }
    | { type: "folder"; target: string; unwrap: boolean }
    | { type: "rest" }
    | { type: "separator" }
    | { type: "tree"; name: string; target?: string; entries: Entry[] }
  );

const LISTS = ["entries", "chapters", "items"];
const KEYS = [...LISTS, "entry", "title", "label", "url", "folder", "tree", "collapsed", "badge", "separator"];
/** Keys that ocular and Docusaurus write. */
const FOREIGN_KEYS = [
  "$schema",
  "id",
  "type",
  "href",
  "link",
  "dirname",
  "collapsible",
  "classname",
  "description",
  "customprops",
  "key",
];

/** Reads a `table-of-contents.json`. Returns undefined when it is broken, so that the folder lists itself. */
export function readTableOfContents(text: string, file: string, problems: Problems): Entry[] | undefined {
  const json = readJson(text, file, problems);
  if (!json) return undefined;
  const { root, placeOf } = json;

  function readObject(node: Node) {
    const values = new Map<string, Node>();
    const lists: Node[] = [];
    for (const property of node.children ?? []) {
      const [name, value] = property.children as [Node, Node];
      const key = String(name.value).trim().toLowerCase();
      if (LISTS.includes(key)) {
        if (value.type === "array") lists.push(value);
        else problems.error(placeOf(value), `"${key}" is not a list.`, "Put its entries between [ and ].");
      } else if (values.has(key)) {
        problems.error(placeOf(name), `The key "${key}" stands twice in one entry.`, "Keep one, or split the entry.");
      } else {
        values.set(key, value);
        if (KEYS.includes(key) || FOREIGN_KEYS.includes(key)) continue;
        problems.warn(
          placeOf(name),
          `The key "${name.value}" has no effect.`,
          didYouMean(nearest(key, KEYS, 2), "Remove it."),
        );
      }
    }
    const get = (key: string): unknown => values.get(key) && getNodeValue(values.get(key)!);
    return { get, entries: lists.length > 0 ? lists.flatMap(readList) : undefined };
  }

  function readEntry(node: Node): Entry | undefined {
    const place = placeOf(node);
    const name = asText(node.value);
    if (name === "..." || name === "…") return { type: "rest", place };
    if (name && node.type !== "boolean") return { type: "page", target: name, place };
    if (node.type === "object") {
      const { get, entries } = readObject(node);
      const string = (key: string) => asText(get(key));
      const title = string("title") ?? string("label");
      const common = { place, title, badge: string("badge"), collapsed: asBoolean(get("collapsed")) };
      const isDoc = string("type") === "doc" || string("type") === "ref";
      const page = string("entry") ?? (isDoc ? string("id") : asText(valueAt(get("link"), "id")));
      const url = string("url") ?? string("href") ?? string("link");
      const [tree, folder] = [string("tree"), string("folder") ?? string("dirname")];
      if (folder) {
        if (entries)
          problems.error(place, 'The entry has both "folder" and entries.', 'Move { "folder" } into the entries.');
        const listed: Entry = { ...common, type: "folder", target: folder, unwrap: Boolean(tree) || !string("folder") };
        return tree ? { ...common, type: "tree", name: tree, entries: [listed] } : listed;
      }
      if (tree) return { ...common, type: "tree", name: tree, target: page, entries: entries ?? [] };
      if (entries) return { ...common, type: "group", target: page ?? url, entries };
      if (page) return { ...common, type: "page", target: page };
      if (url) return { ...common, type: "link", target: url };
      if (get("separator") === true) return { type: "separator", place };
    }
    const repair = 'Write the name of a page, or an object with "entry", "entries", "url", "folder" or "tree".';
    return void problems.warn(place, "The entry names nothing.", repair);
  }

  function readList(list: Node): Entry[] {
    return (list.children ?? []).flatMap((node) => readEntry(node) ?? []);
  }

  if (root.type === "array") return readList(root);
  const top = root.type === "object" ? readEntry(root) : undefined;
  if (top?.type === "tree") return [top];
  if (top?.type === "group") return top.entries;
  return void problems.error(placeOf(root), "The file lists no entries.", 'Write a list, or an object with "entries".');
}
