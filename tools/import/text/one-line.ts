// The HTML of a footer, a banner or a menu's item, which are one line of Markdown here.
import { argumentsOf } from "./tags";
import { link } from "./write";

const UNSEEN = /<!--[^]*?-->|<(svg|script|style)\b[^]*?<\/\1>/gi;
const ANCHOR = /<a\s(?<rest>[^<>]*)>(?<inner>[^]*?)<\/a>/gi;
const EMPHASIS = /<(?<name>b|strong|i|em|code)\b[^<>]*>(?<inner>[^]*?)<\/\k<name>>/gi;
const BREAK = /<\/?(br|p|div|li)\b[^<>]*>/gi;
const TAG = /<\/?[a-z][\w-]*(\s[^<>]*)?\/?>/gi;
/** A badge often has a picture for each theme. */
const REPEATED_LINK = /(\[[^[\]]*\]\([^\s)]*\)) ?\1/g;
const MARKS: Record<string, string> = { b: "**", strong: "**", i: "*", em: "*", code: "`" };
const MOST_LENGTH = 20_000;

const tidy = (html: string) => html.replace(BREAK, " ").replace(TAG, "").replace(/\s+/g, " ").trim();
const shown = (html: string) => html.slice(0, MOST_LENGTH).replace(UNSEEN, "");

/** A link that holds only a picture is named by what names that. */
function linkOf(rest: string, inner: string): { label?: string; url?: string } {
  const { href, title, "aria-label": name } = argumentsOf(rest);
  const label = tidy(inner) || name || title || argumentsOf(/<img\s([^<>]*)>/i.exec(inner)?.[1] ?? "").alt;
  return { label, url: href?.replaceAll("&amp;", "&") };
}

export const linksIn = (html: string): ReturnType<typeof linkOf>[] =>
  [...shown(html).matchAll(ANCHOR)].map(({ groups }) => linkOf(groups!.rest!, groups!.inner!));

export const oneLine = (html: string): string =>
  tidy(
    shown(html)
      .replace(EMPHASIS, (_, name: string, inner: string) => {
        const mark = MARKS[name.toLowerCase()];
        return tidy(inner) ? inner.replace(/\S([^]*\S)?/, (words) => mark + words + mark) : "";
      })
      .replace(ANCHOR, (_, rest: string, inner: string) => {
        const { label = "", url } = linkOf(rest, inner);
        return label && url
          ? link(
              label,
              url.replace(/[\s()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`),
            )
          : label;
      }),
  ).replace(REPEATED_LINK, "$1");
