import { createHash } from "node:crypto";

/** Names what its parts hold. */
export const digest = (...parts: string[]): string =>
  parts.reduce((hash, part) => hash.update(part).update("\0"), createHash("sha1")).digest("hex");
