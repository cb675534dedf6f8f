import type { Checkout } from "../../content/types";
import type { Language, Version } from "../../formats/editions";
import type { Draft, Model } from "../build";

/** One language of one version. */
export interface Edition<M extends Draft = Model> {
  /** Each is unset when `editions.ts` lists none. */
  language?: Language;
  version?: Version;
  checkout?: Checkout;
  /** Where its URLs start, such as "fr/docs/2.0". Empty for the main edition. */
  prefix: string;
  /** The layout's words, where they are not the English ones. */
  words: Record<string, string>;
  model: M;
}

/** Its prefix as one name, for files. */
export const nameOf = ({ prefix }: Pick<Edition, "prefix">): string => prefix.replaceAll("/", "~");

/** A text of the site's own in an edition's language, if that has it. */
export const translationIn = ({ words }: Pick<Edition, "words">, text: string): string | undefined =>
  Object.hasOwn(words, text) ? words[text] : undefined;

export const isCurrent = ({ version }: Pick<Edition, "version">): boolean =>
  (version?.status ?? "current") === "current";
