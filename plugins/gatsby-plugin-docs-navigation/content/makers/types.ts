import type { Problem } from "../../base/problems";
import type { Fields } from "../../base/values";
import type { Part } from "../../markdown/from-nodes";
import type { MadeRow } from "../../types";

/** All that a maker gave for one page, as plain data that a cache can keep. Paths are from that page's URL. */
export interface Product {
  /** The key of frontmatter that asked for it. */
  key: string;
  pages: { path: string; frontmatter: Fields; part: Part }[];
  /** The path for each id. */
  paths: Map<string, string>;
  sidebar?: MadeRow[];
  /** For the page itself. */
  part?: Part;
  /** The hash of each file that the maker asked for, by its path. One that it did not get has none. */
  inputs: Map<string, string | undefined>;
  problems: Problem[];
}
