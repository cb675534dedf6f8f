// A value of the old site stays one variable, and a condition on it stays a condition.
import { asText } from "gatsby-plugin-docs-navigation/tools";
import { merge } from "../old/data";
import { dropKeys } from "../old/pages";
import type { OldVariable } from "../old/types";
import type { Conversion } from "./conversion";
import { hold } from "./held";

const NAME = /^[a-z]\w*(\.[a-z]\w*)*$/i;
/** A variable is text here, where a template's value was Markdown. */
const MARKUP = /[*`<[\n\\]|&#?\w+;|(^|\W)_|^\s|\s$/;

/** The keys of frontmatter that act here, in each spelling. */
export const OUR_KEY = new RegExp(
  `^(${`title|description|nav.+|sidebar.*|order|weight|path|slug|id|hidden|unlisted|draft|badge|collapsed|menus|aliases
  |redirect_from|variables|sort|blog|feeds|date|authors?|tags|hero|features|template|prev|next|pagination_.+|outline
  |aside|tableOfContents|(toc|hide)_.+|displayed_sidebar|footer|banner|pageClass|last_?update.*|.*edit_?url|pagefind
  |search|keywords|image|titleTemplate|head|openapi`.replace(/\s/g, "")})$`,
  "i",
);

export interface Value extends OldVariable {
  name: string;
  /** Set when it comes from the page's frontmatter. */
  isOwn?: boolean;
}

export const nested = (name: string, value: unknown): unknown =>
  name.split(".").reduceRight((inner, key) => ({ [key]: inner }), value);

/** False where the name cannot be a variable's, or has another value elsewhere, as in another language. */
function define({ page, workshop }: Conversion, { name, value, environment, isOwn }: Value): boolean {
  if (!NAME.test(name) || (typeof value === "object" && value !== null)) return false;
  const all = (workshop.site.variables ??= new Map());
  if ([...all.keys()].some((other) => other.startsWith(`${name}.`) || name.startsWith(`${other}.`))) return false;
  const known = all.get(name)?.value;
  if (!isOwn && value != null && known != null && known !== value) return false;
  if (isOwn) page.changes.variables = merge(page.fields.variables, page.changes.variables, nested(name, value ?? ""));
  // It has moved there.
  if (isOwn && !OUR_KEY.test(name)) dropKeys(page, name);
  if (known == null) all.set(name, isOwn ? {} : { value, environment });
  return true;
}

/** Undefined where the value must stand in the page. */
export function variable(conversion: Conversion, given: Value): string | undefined {
  const value = String(given.value ?? "");
  return MARKUP.test(value) || !define(conversion, given)
    ? undefined
    : conversion.did("variables", hold({ source: `{{ ${given.name} }}`, value }));
}

/** A variable where it can be one, and else the value. Undefined if it has no text. */
export const shownValue = (conversion: Conversion, given: Value): string | undefined =>
  asText(given.value) && (variable(conversion, given) ?? conversion.did("values", asText(given.value)));

export const ELSE = hold({ source: "<!--@else-->" });
export const END = hold({ source: "<!--@end-->" });

/** The start of a condition, which `test` states in our syntax. Undefined where ours would decide otherwise. */
export const condition = (conversion: Conversion, given: Value, test = given.name): string | undefined =>
  given.value === "false" || given.value === "0" || !define(conversion, given)
    ? undefined
    : conversion.did("conditions", hold({ source: `<!--@if: ${test}-->` }));
