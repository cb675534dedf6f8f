// To find queries, Gatsby parses every file with a word such as "config" in each package that has "gatsby" in its name.
import { isInside } from "../../base/paths";

/** A query or a slice needs something from Gatsby that is more than a type. */
const usesGatsby = (text: string) => /["'`]gatsby["'`]/.test(text.replace(/^import type [^;"']*"gatsby"/gm, ""));

function isAmong(path: string, pageComponents: Iterable<string>): boolean {
  const withQuery = `${path}?`;
  for (const component of pageComponents) if (component === path || component.startsWith(withQuery)) return true;
  return false;
}

/** Whether a file can be left unparsed. The owner's are not, for the sake of their errors, nor a page's, for its exports. */
export const hasNoQuery = (path: string, text: string, site: string, pageComponents: Iterable<string>): boolean =>
  !isInside(path, `${site}/src`) && !usesGatsby(text) && !isAmong(path, pageComponents);
