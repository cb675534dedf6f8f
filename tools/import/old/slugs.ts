import GithubSlugger from "github-slugger";
import type { Slugger } from "./types";

export const githubSlugger: Slugger = () => {
  const slugger = new GithubSlugger();
  return (text) => slugger.slug(text);
};

/** A repeated id gets `sign` and a number. */
export const numbering =
  (slug: (text: string) => string, sign = "-"): Slugger =>
  () => {
    const [used, repeats] = [new Set<string>(), new Map<string, number>()];
    return (text) => {
      const base = slug(text);
      let id = base;
      while (used.has(id)) id = `${base}${sign}${repeats.set(base, (repeats.get(base) ?? 0) + 1).get(base)}`;
      used.add(id);
      return id;
    };
  };

/** Where a code such as `:tada:` had become a picture before the id was made. */
export const withoutEmoji = (text: string): string => text.replace(/(?<![\w:]):[a-z+][\w+-]*:(?![\w:])/g, "");

const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+|\p{L}+/gu;

/** As lodash makes it, by which Docusaurus names the page of a tag, an author or an operation. */
export const kebabCase = (text: string): string =>
  (
    text
      .normalize("NFD")
      .replace(/[\u0300-\u036f'’]/g, "")
      .normalize()
      .match(WORD) ?? []
  )
    .join("-")
    .toLowerCase();
