// What the steps of this folder take and give.
import type { PluggableList } from "unified";
import type { Place, Problem, Problems } from "../base/problems";
import type { Fields } from "../base/values";
import type { PageSettings } from "../formats/page-settings";
import type { Heading } from "../types";
import type { Generated } from "./elements";

/** All that one Markdown file says. It depends on no other file, so it can be cached by its bytes. */
export interface Document {
  frontmatter: Fields;
  settings: PageSettings;
  /** The heading that gives the title when the frontmatter has none. */
  firstHeading?: string;
  /** Whether that heading is centred, as the banner of a README is. */
  isBanner?: boolean;
  /** The anchor of a heading that the title replaced. */
  titleId?: string;
  headings: (Heading | PartialUse)[];
  ids: string[];
  /** In a translation, the original's id of each heading with its own. */
  formerIds?: [string, string][];
  references: Reference[];
  imports: Import[];
  /** The exports of a file that needs JavaScript, as code and by name; undefined for one that does not. */
  script?: { code: string; names: string[]; frontmatterNames: string[] };
  /** `BodyNode[]` as JSON, with a slot for each reference. */
  body: string;
  summary?: string;
  searchHtml: string;
  /** The body as Markdown for tools, with a mark for each reference and partial. */
  markdown: string;
  /** Whether it lists the pages of its folder, with `<DocCardList />`. */
  listsChildren?: boolean;
  dialects?: DialectMark[];
  problems: Problem[];
}

/** A piece of another generator's syntax. */
export interface DialectMark {
  generator: string;
  line: number;
  /** Whether it can be nothing else. */
  isSure: boolean;
}

export interface DocumentFile {
  path: string;
  file: string;
  /** A partial has no title of its own, so it keeps its first heading. */
  partial: boolean;
  components: readonly string[];
  /** The body with its includes, if it has any. */
  expansion?: Expansion;
}

/** A file, by its path on disk and its path from the site. */
export interface Origin {
  path: string;
  file: string;
}

export interface Expansion {
  text: string;
  /** Where each line of the text is written. `origin` is set for a line of another file. */
  lines: { line: number; origin?: Origin }[];
  problems: Problem[];
}

export interface Rendering {
  remarkPlugins: PluggableList;
  rehypePlugins: PluggableList;
  highlight: boolean;
  dollarMath?: boolean;
}

/** What each step knows about the file. */
export interface Context extends DocumentFile {
  mdx: boolean;
  /** Whether a line of the body came from another file. */
  isIncluded(node: { position?: { start: { line: number } } }): boolean;
  problems: Problems;
  at(node?: { position?: { start: { line: number } } }): Place;
}

/** A link or file that a body names. Where it leads depends on other files, so it is resolved later. */
export interface Reference {
  /** The prop that holds it. */
  prop: string;
  target: string;
  line: number;
  /** Whether the page shows it, as an image or a video, or only links to it. */
  embedded: boolean;
  /** Set when a component gets it, and not an HTML element. */
  isProp?: true;
  /** For an image: the size that the author gave it. */
  size?: {
    width?: number;
    height?: number;
    fixed: boolean;
    isResponsive: boolean;
    isInLink: boolean;
    isEager: boolean;
  };
  /** Set when the model makes the prop's value, and there is no target. */
  generated?: Generated;
  /** The included file that it is written in. */
  origin?: Origin;
  /** Whether it stands where no release looked for links: in frontmatter, or in an included file. */
  isLenient?: boolean;
}

export interface Import {
  /** The statement up to its specifier, such as `import X from `. An import inside other code has none, but a mark in that code. */
  clause?: string;
  specifier: string;
  /** Of an `import` statement: each local name with the export that it takes, which may be "default" or "*". */
  names?: [local: string, exported: string][];
  /** Whether the rest of the path is known only when the page runs. */
  isPrefix?: boolean;
  line: number;
  origin?: Origin;
}

/** The JavaScript at the top level of an `.mdx` file. */
export interface Script {
  imports: Import[];
  exports: string;
  /** Names that the file declares, each with the specifier it came from. */
  names: Map<string, string | undefined>;
  /** The names by which its code reads its frontmatter. */
  frontmatterNames: string[];
  /** Imports from other generators that the site's own components answer, by local name. */
  provided: Map<string, string>;
}

/** The place in an outline where an imported file's headings go. */
export interface PartialUse {
  specifier: string;
}
