import type { Blockquote } from "mdast";
import { calloutType, folding } from "./callouts";

/** GitHub's `> [!NOTE]`, and Obsidian's `> [!NOTE]- Title` that folds. */
export function markAlert(quote: Blockquote): void {
  const [first] = quote.children;
  const text = first?.type === "paragraph" ? first.children[0] : undefined;
  if (first?.type !== "paragraph" || text?.type !== "text") return;
  const [mark, name, sign, own] = /^\[!([a-z]+)\](?:([+-])(?!\S)[ \t]*(.*))?\s*/i.exec(text.value) ?? [];
  if (!mark || !name) return;
  const type = calloutType(name.toLowerCase());
  text.value = text.value.slice(mark.length);
  if (text.value === "") first.children.splice(0, first.children[1]?.type === "break" ? 2 : 1);
  if (first.children.length === 0) quote.children.shift();
  const label = name[0]!.toUpperCase() + name.slice(1).toLowerCase();
  quote.data = {
    hName: "docs-callout",
    hProperties: { type: type ?? "note", title: own || (type ? undefined : label), ...(sign && folding(sign === "+")) },
  };
}
