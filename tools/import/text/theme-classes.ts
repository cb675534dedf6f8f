// Classes that showed an element in one theme only, by style sheets that stay behind.
import { inLiteral } from "./parse";

/** Those of Tailwind, of Starlight, and the usual ones of sites. */
const SHOWN_IN = {
  light: /(^| )(dark:(sl-)?hidden|light-only)( |$)/,
  dark: /(^| )(light:(sl-)?hidden|dark-only)( |$)|^(?=.*(^| )hidden( |$)).*(^| )dark:(block|inline|flex)/,
};
const CLASSES = /(?<=\sclass(?:Name)?=")[^"\n]{1,500}(?=")/g;

/** Gives each such element our class too. */
export function withThemeClasses(text: string): string {
  let isLiteral: ((offset: number) => boolean) | undefined;
  return text.replace(CLASSES, (names, at: number) => {
    const theme = Object.entries(SHOWN_IN).find(([, pattern]) => pattern.test(names))?.[0];
    return theme && !(isLiteral ??= inLiteral(text))(at) ? `${names} only-${theme}` : names;
  });
}
