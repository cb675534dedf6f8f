import type { Conversion } from "../../../text/conversion";
import { block } from "../../../text/edits";
import { unwrap, type Tag } from "../../../text/tags";
import { formula, paragraphs } from "../../../text/write";
import type { Shortcodes } from "./context";

/** The cards list one level, and no more of a page than its description. */
const listed = ({ opening, rest }: Tag, conversion: Conversion) =>
  block(
    paragraphs(
      /\b(depth|description|summary)\b/.test(rest) && conversion.leave("shortcode", opening),
      "<DocCardList />",
    ),
  );

export const book: Shortcodes = ({ conversion }) => ({
  columns: ({ inner }) => block(inner().replace(/\s*<--->\s*/g, "\n\n")),
  katex: ({ raw, rest }) =>
    raw && conversion.did("formulas", /display/.test(rest) ? block(formula(raw, true)) : formula(raw, false)),
  section: (tag) => listed(tag, conversion),
  children: (tag) => listed(tag, conversion),
  html: unwrap,
});
