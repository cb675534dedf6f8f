import { relative, resolve, sep } from "node:path";

// Past this folder every path has forward slashes, on Windows too.
const forward = (path: string): string => path.split(sep).join("/");

export const absolutePath = (...parts: string[]): string => forward(resolve(...parts));
export const relativePath = (from: string, to: string): string => forward(relative(from, to));
export const isInside = (path: string, folder: string): boolean => `${path}/`.startsWith(folder.replace(/\/?$/, "/"));

/** A folder and each above it, nearest first. The top of the disk is the empty string, or a drive. */
export const foldersUp = (folder: string): string[] =>
  folder
    .split("/")
    .map((_, index, parts) => parts.slice(0, index + 1).join("/"))
    .reverse();

export const PAGE_EXTENSION = /\.(mdx?|markdown)$/i;
