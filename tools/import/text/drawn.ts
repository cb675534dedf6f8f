// Where an old theme drew other things around a page's Markdown than this site does.
import type { OldPage } from "../old/types";
import type { Conversion } from "./conversion";
import { replaceInProse } from "./edits";
import { inLiteral } from "./parse";
import { argumentsOf } from "./tags";
import { button } from "./write";

const TITLE = /^\s*# .*\n?/;

/** `lead` is Markdown, and stands below the title. */
export function withLead(text: string, lead: string | undefined): string {
  const title = TITLE.exec(text)?.[0] ?? "";
  if (!lead?.trim()) return text;
  return `${title && `${title.trimEnd()}\n`}\n${lead.trim()}\n\n${text.slice(title.length).replace(/^\n+/, "")}`.replace(
    /\n+$/,
    "\n",
  );
}

/** Ends a page with the list of those below it. One without text has that list already. */
export const withCards = (text: string, heading = ""): string =>
  text.trim() && !text.includes("<DocCardList")
    ? `${text.trimEnd()}\n\n${heading && `## ${heading}\n\n`}<DocCardList />\n`
    : text;

/** For a theme that put no title above an `h1` of HTML, as a README has below its logo. */
export function hideTitleAboveHtml({ body, heading, changes }: OldPage): void {
  const at = heading ? -1 : body.search(/<h1[\s>]/i);
  if (at >= 0 && !/^#/m.test(body.slice(0, at)) && !inLiteral(body)(at)) changes.hide_title = true;
}

const STYLED_LINK = /<a\s(?=[^<>]*\bclass="(?:[^"]* )?(?:btn|md-button)[ "])([^<>]*)>([^]{0,500}?)<\/a>/g;

/** The links of HTML that the theme's styles drew as buttons. */
export const htmlButtons = (text: string, conversion: Conversion): string =>
  replaceInProse(text, STYLED_LINK, ([, attributes, label]) => {
    const { href, id, download } = argumentsOf(attributes!);
    const isPlain = href && id === undefined && download === undefined;
    return isPlain
      ? conversion.did("buttons", button(label!.replace(/\s+/g, " ").trim(), href.replaceAll("&amp;", "&")))
      : undefined;
  });
