/** A quick hash of 32 bits, which is the same in the build and in a browser. */
export function hash(text: string, seed = 2166136261): number {
  for (let at = 0; at < text.length; at++) seed = Math.imul(seed ^ text.charCodeAt(at), 16777619) ^ (seed >>> 15);
  return seed >>> 0;
}
