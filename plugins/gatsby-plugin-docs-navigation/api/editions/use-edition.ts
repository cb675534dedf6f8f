import { createContext, useContext } from "react";
import type { PageEdition } from "../../types";

export const EditionContext = /* @__PURE__ */ createContext<PageEdition | undefined>(undefined);

/** Undefined in a site without `editions.ts`. */
export const useEdition: () => PageEdition | undefined = process.env.DOCS_EDITIONS
  ? () => useContext(EditionContext)
  : () => undefined;

export type Translate = (english: string, values?: Record<string, string | number>) => string;

/** Gives a function that puts a text of the layout into the page's language, and its `values` into its braces. */
export function useWords(): Translate {
  const words = useEdition()?.words;
  return (text, values) =>
    (process.env.DOCS_EDITIONS && words && Object.hasOwn(words, text) ? words[text]! : text).replace(
      /\{(\w+)\}/g,
      (mark, name: string) => `${values?.[name] ?? mark}`,
    );
}
