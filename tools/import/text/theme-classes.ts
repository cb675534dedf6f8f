// Classes that showed an element in one theme only, by style sheets that stay behind.
import { inMarkedCode } from "./parse";

/** Those of Tailwind, Starlight, Docusaurus and VitePress, and the usual ones of sites. */
const SHOWN_IN = {
  light: /(^| )(dark:(sl-)?hidden|light-only)( |$)|only-light|themed\w+--light|VPImage light/i,
  dark: /(^| )(light:(sl-)?hidden|dark-only)( |$)|only-dark|themed\w+--dark|VPImage dark|^(?=(.* )?hidden( |$))(.* )?dark:(block|inline|flex)/i,
};
const CLASSES = /(?<=class(?:Name)?=")(?<=<\w[^<>]{0,500}\s\w+=")[^"\n]{1,500}(?=")/g;

export const themeOfClasses = (names: string): string | undefined =>
  Object.entries(SHOWN_IN).find(([, pattern]) => pattern.test(names))?.[0];

/** Gives each such element our class too. */
export function withThemeClasses(text: string): string {
  let isInCode: ((offset: number) => boolean) | undefined;
  return text.replace(CLASSES, (names, at: number) => {
    const theme = themeOfClasses(names);
    return theme && !names.includes(`only-${theme}`) && !(isInCode ??= inMarkedCode(text))(at)
      ? `${names} only-${theme}`
      : names;
  });
}
