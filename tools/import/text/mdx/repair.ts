// MDX 1 took much that MDX 3 refuses: autolinks, tags without an end, and a stray `<` or `{`.
import { CODE_SPAN, mapProse, messageOf } from "gatsby-plugin-docs-navigation/tools";
import { parse, type Dialect } from "../parse";

const MOST_REPAIRS = 60;
const HTML_ONLY = new RegExp(
  String.raw`${CODE_SPAN}|(?<![\\(])<((?:https?:|mailto:|[\w.+-]+@)[^\s<>]+)>|(<(?:area|br|col|embed|hr|img|input|source|track|wbr)\b[^<>{]*)(?<!/)>`,
  "g",
);

const withoutHtmlOnly = (text: string) =>
  mapProse(text, (prose) =>
    prose.replace(HTML_ONLY, (all, _, url?: string, start?: string) =>
      url ? `[${url}](${url.includes(":") ? "" : "mailto:"}${url})` : start ? `${start} />` : all,
    ),
  );

/** Puts a backslash before the sign at which the parser stopped. */
function escapeAt(text: string, error: string): string | undefined {
  const [, line, column] = /closing tag for `<[^`]*>` \((\d+):(\d+)/.exec(error) ?? /^(\d+):(\d+)/.exec(error) ?? [];
  if (!line) return undefined;
  const at = text.split("\n", Number(line) - 1).reduce((sum, { length }) => sum + length + 1, 0) + Number(column) - 1;
  const start = text.lastIndexOf(/expression|brace/i.test(error) ? "{" : "<", at);
  // A tag that has an end somewhere is real, and hiding it would lose what it means.
  const name = /^<\/?([\w.]+)/.exec(text.slice(start))?.[1];
  const isStray = start >= 0 && at - start < 500 && text[start - 1] !== "\\" && !(name && text.includes(`</${name}>`));
  return isStray ? `${text.slice(0, start)}\\${text.slice(start)}` : undefined;
}

/** The text as MDX that can be parsed, or undefined. */
export function repairMdx(written: string, dialect: Dialect): string | undefined {
  let text: string | undefined = written;
  for (let count = 0; text !== undefined && count < MOST_REPAIRS; count++) {
    try {
      parse(text, { ...dialect, isMdx: true });
      return text;
    } catch (error) {
      text = count === 0 ? withoutHtmlOnly(text) : escapeAt(text, messageOf(error));
    }
  }
  return undefined;
}
