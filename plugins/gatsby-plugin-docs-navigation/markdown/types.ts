// What the steps of this folder take and give.
import type { PluggableList } from "unified";
import type { Place, Problem, Problems } from "../base/problems";
import type { Fields } from "../base/values";
import type { PageSettings } from "../formats/page-settings";
import type { Heading } from "../types";
import type { Generated } from "./elements";
import type { Meanings } from "./variables/marks";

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
  /** Set if that heading was no `h1`: its depth, and the number of elements before it. */
  titlePlace?: { depth: number; after: number };
  headings: (Heading | PartialHeadings)[];
  ids: string[];
  /** In a translation, the original's id of each heading with its own. */
  formerIds?: [string, string][];
  references: Reference[];
  imports: Import[];
  /** Undefined for a file that needs no JavaScript. */
  script?: Code;
  uses?: PartialUse[];
  /** The expressions whose words its texts still lack. See `mdx/pending.ts`. */
  pending?: string[];
  /** `BodyNode[]` as JSON, with a slot for each reference. */
  body: string;
  /** Its start in the same form, if a mark ends that. */
  excerpt?: string;
  /** The keys of the pages whose excerpts it shows. */
  quotes?: string[];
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
  /** The body with its conditions decided and its includes read, if it has any. */
  expansion?: Expansion;
  variables?: Meanings;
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
  /** Set for a body with conditions too, since those must hold even when an include spoils it. */
  withoutIncludes?: Expansion;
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
  /** For a link: what it says, if that is short enough to name its target. */
  text?: string;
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

/** A file or a package that code names. */
export interface Import {
  specifier: string;
  /** The name that an `import` statement gives to its default export. */
  defaultName?: string;
  /** Whether the rest of the path is known only when the page runs. */
  isPrefix?: boolean;
  line: number;
  origin?: Origin;
}

/** The JavaScript of an `.mdx` file, printed from its tree. In place of each path it has the number of an import. */
export interface Code {
  /** Its imports and exports, in order. */
  statements: string[];
  /** What its body leaves to code, by number: children, own tags, and the values of the props that they name. */
  expressions: { code: string; prop?: string }[];
  /** The names by which it reads its frontmatter. */
  frontmatterNames: string[];
  /** In a partial, a problem for each component that it must be given. */
  missing: Problem[];
  hasLayout: boolean;
  hasQuery: boolean;
  readsProps: boolean;
}

/** The tag of an imported Markdown file. */
export interface PartialUse {
  specifier: string;
  name: string;
  /** The number of the expression for its name. */
  expression: number;
  line: number;
  /** The code of each prop. A spread has no name. */
  props: [name: string | undefined, code: string][];
  /** Whether it may be given components there. */
  mayProvide: boolean;
}

/** The place in an outline where the headings of a partial go, by the number of its use. */
export interface PartialHeadings {
  use: number;
}
