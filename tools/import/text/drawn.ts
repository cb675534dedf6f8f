// What an old theme drew around a page's Markdown, and this site does not.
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
