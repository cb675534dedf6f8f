// What a folder of built HTML says. A URL that starts with a slash is from the site's top, without the path prefix.
import type { Element } from "hast";
import type { ReadSite } from "../generators/types";

export interface BuiltPage {
  file: string;
  /** As the site itself linked to it, decoded. */
  url: string;
  title?: string;
  description?: string;
  /** Without the theme's furniture. Each heading holds its own id, and each link is whole. */
  content: Element;
}

/** A row of a sidebar or a menu. */
export interface Row {
  label: string;
  url?: string;
  items: Row[];
}

export interface BuiltIdentity {
  title?: string;
  description?: string;
  language?: string;
  copyright?: string;
  /** A line of Markdown. */
  announcement?: string;
  /** What a browser was to paint its own bars with, or else the theme's. */
  colour?: string;
  /** These are URLs. */
  sheets?: string[];
  logoDark?: string;
  logo?: string;
  favicon?: string;
  /** A logo that stands in the page as SVG. */
  drawing?: Element;
}

export interface CopiedSite extends ReadSite {
  /** The folder of the old build, if anything is taken from it. */
  builtIn?: string;
}
