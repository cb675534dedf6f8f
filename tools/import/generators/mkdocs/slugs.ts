import { valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { stringOf } from "../../old/data";
import { numbering } from "../../old/slugs";
import type { Slugger } from "../../old/types";

/** That of pymdownx, which keeps every script, and every space as a sign of its own. */
export const unicodeSlug = (text: string, sign = "-", keepsCase = false): string =>
  (keepsCase ? text : text.toLowerCase())
    .normalize("NFC")
    .trim()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", sign);

/** By the options of the `toc` extension. */
export function sluggerOf({ slugify, separator }: Fields = {}): Slugger {
  const sign = stringOf(separator) ?? "-";
  const name = stringOf(slugify) ?? "";
  if (slugify && !name.includes("markdown.extensions.toc")) {
    const keepsCase = name ? name.endsWith("_cased") : !/^(lower|fold)/.test(String(valueAt(slugify, "kwds.case")));
    return numbering((text) => unicodeSlug(text, sign, keepsCase), "_");
  }
  const slug = (text: string) =>
    (name.endsWith("unicode") ? text : text.normalize("NFKD").replace(/\P{ASCII}/gu, ""))
      .replace(/[^\p{L}\p{N}_\s-]/gu, "")
      .trim()
      .toLowerCase()
      .replace(/[-\s]+/g, sign);
  // A heading of which nothing is left has only its number.
  return () => {
    const next = numbering(slug, "_")();
    next("");
    return next;
  };
}
