import { compareText, type Place } from "gatsby-plugin-docs-navigation/tools";

/** Each kind of thing that the import leaves to the owner: its heading in the report, and what to do. */
export const KINDS = {
  configuration: [
    "Configuration that cannot be read",
    "What depends on it is missing. Correct it and import again, or set it here.",
  ],
  entry: ["Navigation entries without a page", "Add the page and its entry, or do nothing if it is gone."],
  elsewhere: [
    "Rows for pages that another tool writes",
    "Each leads to its old address. Have the tool write into static/ before each build, or import again with --built DIR.",
  ],
  unreadable: ["Files that cannot be read as they are", "Correct the file and import again, or correct the copy."],
  component: ["Components", "Their inner text is kept. Write a component in src/components/, or delete the comment."],
  shortcode: [
    "Shortcodes and template tags",
    "Their inner text is kept. Write what they showed, or delete the comment.",
  ],
  script: [
    "Scripts, styles and expressions",
    "Move what you need into a component or src/styles/, or delete the comment.",
  ],
  include: ["Files that are not included", "Copy the file into content/ and include it, or delete the comment."],
  icon: ["Icons", "Put an image in its place, or delete the comment."],
  source: [
    "Text that looks like source syntax",
    "Readers see it as it stands. Rewrite it, or put it in a code span if it is an example.",
  ],
  outside: [
    "Links that lead out of the repository",
    "They were not followed. Copy the file here, or link to its web address.",
  ],
  private: [
    "Files that stay private",
    "None of them is in this site. To take an ignored, hidden or linked one after all, import again with --take PATH.",
  ],
  code: ["Pages made by code", "Write each as Markdown, or as a React page in src/pages/."],
  generated: [
    "Text that a plugin wrote from code",
    "Build the old site and import again with --built DIR to get a copy of it. Or write it where the comment stands.",
  ],
  doubt: [
    "Pages that may lack text",
    "Open each beside the old page. Or build the old site and import again with --built DIR, which compares them all.",
  ],
  url: [
    "Old URLs that changed hands",
    "Two things had one URL, or a file cannot have its name. Redirect it at your host if it matters.",
  ],
  unused: [
    "Files that the old site did not publish",
    'They are drafts here. Remove "draft" to publish one, or delete it.',
  ],
  file: [
    "Files beside the pages that none of them uses",
    "They were not copied. Put those that must keep their URLs into static/.",
  ],
  edition: ["Languages and versions that were not imported", "Add their pages, and list them in content/editions.ts."],
  plugin: ["Plugins and hooks", "Their code is not run, so look at the pages that relied on them."],
  unread: [
    "Settings that did not come",
    'If you miss what one did, look for its counterpart in the manual. A tag goes into "head" of siteMetadata.',
  ],
  layout: [
    "Templates and styles",
    "At most a colour, an announcement and analytics came from them. Move what you miss into src/layout/ or src/styles/.",
  ],
  setting: ["Settings to make", "Set them in gatsby-config.ts."],
  check: ["What the check finds", '"npm run check" lists these until they are mended.'],
} as const;

export type Kind = keyof typeof KINDS;

export interface Finding extends Place {
  kind: Kind;
  what: string;
}

export const inOrderOfPlace = (a: Place, b: Place): number => compareText(a.file, b.file) || a.line - b.line;

/** What was converted, and what is left. */
export class Findings {
  readonly converted = new Map<string, number>();
  private readonly all = new Map<string, Finding>();

  add(kind: Kind, { file, line }: Place, what: string): void {
    this.all.set(`${kind} ${file} ${line} ${what}`, { kind, file, line, what });
  }

  count(what: string): void {
    this.converted.set(what, (this.converted.get(what) ?? 0) + 1);
  }

  of(kind: Kind): Finding[] {
    return [...this.all.values()].filter((finding) => finding.kind === kind).sort(inOrderOfPlace);
  }
}

/** A reason to import nothing, in words for the owner. */
export class Refusal extends Error {}
