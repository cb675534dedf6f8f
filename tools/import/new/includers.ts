// Which files of the new site take in which others.
import { decodePath } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import type { Files } from "./site-files";

const TAKEN = /(?<=<!--@include: *|\{\/\* *@include: *|^import \w+ from ["'])\.[^\n"']*?\.(?:mdx?|markdown)\b/gim;

/** Gives a function for the files that take one in, by themselves or through another. */
export function includersIn(files: Files): (file: string) => string[] {
  const direct = new Map<string, string[]>();
  for (const [file, written] of files)
    for (const path of ("text" in written && written.text.match(TAKEN)) || []) {
      const taken = posix.join(posix.dirname(file), decodePath(path));
      direct.set(taken, [...(direct.get(taken) ?? []), file]);
    }
  return (file) => {
    const all = new Set(direct.get(file));
    for (const each of all) for (const other of direct.get(each) ?? []) all.add(other);
    return [...all];
  };
}
