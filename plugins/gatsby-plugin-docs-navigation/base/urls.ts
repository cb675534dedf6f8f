export const isExternal = (url: string): boolean =>
  /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url) && !url.startsWith("pathname://");

/** Browsers ignore control characters and spaces in a scheme, so this does too. */
export const isScriptUrl = (url: string): boolean =>
  /^(javascript:|vbscript:|data:text\/html)/i.test(url.replace(/[\p{Cc}\s]/gu, ""));

/** Undoes percent-encoding, and leaves alone a `%` that starts none. */
export const decodeText = (text: string): string =>
  text
    .replace(/(%[\da-f]{2})+/gi, (encoded) => {
      try {
        return decodeURIComponent(encoded);
      } catch {
        return encoded;
      }
    })
    .normalize("NFC");

export const decodePath = (path: string): string => decodeText(path).replaceAll("\\", "/");

export const encodePath = (path: string): string => encodeURI(path).replace(/[#?]/g, encodeURIComponent);

export function splitUrl(url: string): { path: string; query: string; anchor?: string } {
  const [, path = "", query = "", anchor] = /^([^?#]*)(\?[^#]*)?(?:#(.*))?$/s.exec(url) ?? [];
  return { path, query, anchor };
}
