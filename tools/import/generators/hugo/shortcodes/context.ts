import type { Fields } from "gatsby-plugin-docs-navigation/tools";
import type { OldPage } from "../../../old/types";
import type { Conversion } from "../../../text/conversion";
import type { Included } from "../../../text/includes";
import type { Handlers, Tag } from "../../../text/tags";
import type { Config } from "../config";

/** What a shortcode may ask about its page and its site. */
export interface Context {
  conversion: Conversion;
  config: Config;
  params: Fields;
  find(target: string): OldPage | undefined;
  /** A file from the page's folder or from the top, or a comment that says why there is none. */
  read(path: string, directive: string): Included | string;
  /** An include of Markdown, or else its text with the shortcodes converted. */
  include(included: Included, tag: Tag): string;
}

export type Shortcodes = (context: Context) => Handlers;
