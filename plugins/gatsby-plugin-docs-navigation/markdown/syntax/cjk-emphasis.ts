import { LETTER } from "./stand-ins";

// CommonMark lets `**` stand beside punctuation only if a space is on its other side, and these scripts have no spaces.
const CJK = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{scx=Bopomofo}\p{scx=Thai}\uff01-\uff60]`;
const SIGN = String.raw`(?![*~\\])[\p{P}\p{S}]`;
const WORD = String.raw`[\p{L}\p{N}]`;
const RUN = String.raw`(?:\*{1,3}|~~)`;
const HAS_CJK = new RegExp(CJK, "u");
const AFTER_SIGN = new RegExp(`(?<=${SIGN})${RUN}(?=(?=${CJK})${WORD})|(?<=(?=${CJK})${SIGN})${RUN}(?=${WORD})`, "gu");
const BEFORE_SIGN = new RegExp(`(?<=(?=${CJK})${WORD})${RUN}(?=${SIGN})|(?<=${WORD})${RUN}(?=(?=${CJK})${SIGN})`, "gu");

/** Makes `**注意：**请` bold. */
export const easeEmphasis = (text: string): string =>
  HAS_CJK.test(text) ? text.replace(AFTER_SIGN, `${LETTER}$&`).replace(BEFORE_SIGN, `$&${LETTER}`) : text;
