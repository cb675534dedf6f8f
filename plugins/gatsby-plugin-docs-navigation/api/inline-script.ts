const COMMENT_LINE = /^\s*\/\/.*$/gm;

/** Every page carries it, so it goes without comments and indentation. */
export const sourceOf = (run: object): string => run.toString().replace(COMMENT_LINE, "").replace(/\n\s+/g, "\n");

/**
 * The text of a script that calls `run`, which may therefore use nothing from outside itself.
 * `constants` must be the same on every page, so that one hash in a Content-Security-Policy allows the script.
 * What differs goes into the `data-` attributes of its element.
 */
export function inlineScript<T extends string[]>(run: (...constants: T) => void, ...constants: T): string {
  return `(${sourceOf(run)})(${JSON.stringify(constants).slice(1, -1)});`;
}
