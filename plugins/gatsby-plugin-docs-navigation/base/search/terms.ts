// How text is cut into terms. The build and the browser must do it alike.

/** The scripts that put no spaces between words, with the Japanese mark for a long vowel. */
const SCRIPTS = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー`;
export const UNSPACED = new RegExp(`[${SCRIPTS}]`, "u");
const RUN = new RegExp(String.raw`[${SCRIPTS}]+|(?:(?![${SCRIPTS}])[\p{L}\p{M}\p{N}])+`, "gu");
const EACH_UNSPACED = new RegExp(UNSPACED, "gu");
const INVISIBLE = /[\u00ad\u200b-\u200d]|\ufe0f/g;

/** Without letter case, accents and the kinds of quotes and spaces. */
export const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(INVISIBLE, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\s+/g, " ")
    .trim();

/** The words as they are written. Text without spaces is one such run. */
export const runsIn = (text: string): string[] =>
  (text.normalize("NFKC").replace(INVISIBLE, "").match(RUN) ?? []).filter(fold);

/** Each character of a run with the next, and the last alone. Pairs need no dictionary, in which browsers differ. */
export const pairsIn = (run: string): string[] => [...run].map((first, at, all) => first + (all[at + 1] ?? ""));

const HUMP = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})/u;

/** The parts of a name such as `useState` or `GLTFLoader`. */
export const humpsOf = (word: string): string[] => word.split(HUMP);

const NAME = String.raw`[$@+#._-]{0,2}[\p{L}\p{M}\p{N}]+(?:(?:[./:_'-]{1,2}[$@+]?|[$@])[\p{L}\p{M}\p{N}]+)*(?:\+\+|[#$]|_{1,2})?`;
const OPERATOR = "[!%&*+/<=>?^|~:.-]{2,3}";
const NAME_OR_OPERATOR = new RegExp(`${NAME}|${OPERATOR}`, "gu");

/** Words, names such as `$app/stores`, `--strict` and `c++`, and operators such as `??=`. */
export const namesIn = (text: string): string[] =>
  (text.replace(INVISIBLE, "").replace(EACH_UNSPACED, " ").match(NAME_OR_OPERATOR) ?? []).filter(fold);

export const hasSigns = (name: string): boolean => /[^\p{L}\p{M}\p{N}]/u.test(name);

export type Stemmer = (word: string) => string;

/** What the forms of a word have in common. A stemmer needs the accents, so they go afterwards. */
export const stemOf = (written: string, stemmer: Stemmer): string =>
  (/^[\p{L}\p{M}]{3,40}$/u.test(written) && fold(stemmer(written.toLowerCase()))) || fold(written);
