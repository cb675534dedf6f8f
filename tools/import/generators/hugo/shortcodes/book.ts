import { block } from "../../../text/edits";
import { unwrap } from "../../../text/tags";
import { formula } from "../../../text/write";
import type { Shortcodes } from "./context";

export const book: Shortcodes = ({ conversion }) => ({
  columns: ({ inner }) => block(inner().replace(/\s*<--->\s*/g, "\n\n")),
  katex: ({ raw, rest }) =>
    raw && conversion.did("formulas", /display/.test(rest) ? block(formula(raw, true)) : formula(raw, false)),
  section: () => block("<DocCardList />"),
  children: () => block("<DocCardList />"),
  html: unwrap,
});
