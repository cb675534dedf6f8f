import type { Element, Parents, Root, Text } from "hast";
import { textOf } from "../elements";
import { optional } from "./optional";
import type { Context } from "../types";

/** Codes apart from other words, so that `std::link::new` and `10:100:20` stay. */
const CODES = /(?<![\w:/])(?::[\w+-]+:)+(?![\w:])/g;

const isLiteral = (element: Element) =>
  /^(pre|code|kbd|samp|style|textarea)$/.test(element.tagName) ||
  (element.tagName === "a" && textOf(element).includes("://"));

const isFromBraces = ({ data }: Text) => data?.isMeant || data?.source === "";

/** `:tada:`, and all other codes that GitHub has for Unicode emoji. */
export async function replaceEmoji(tree: Root, context: Context): Promise<void> {
  const texts: Text[] = [];
  const visit = (parent: Parents): void => {
    for (const child of parent.children) {
      if (child.type === "text" && !isFromBraces(child) && child.value.search(CODES) >= 0) texts.push(child);
      else if (child.type === "element" && !isLiteral(child)) visit(child);
    }
  };
  visit(tree);
  const emoji = texts[0] && (await optional("gemoji", import("gemoji"), context.at(texts[0]), context))?.nameToEmoji;
  for (const text of emoji ? texts : []) {
    text.data = { source: text.value };
    text.value = text.value.replace(CODES, (codes) =>
      codes.replace(/:([^:]+):/g, (code, name: string) => (Object.hasOwn(emoji!, name) ? emoji![name]! : code)),
    );
  }
}
