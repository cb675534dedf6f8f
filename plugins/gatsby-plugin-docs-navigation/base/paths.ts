import { relative, resolve, sep } from "node:path";

// Past this folder every path has forward slashes, on Windows too.
const forward = (path: string): string => path.split(sep).join("/");

export const absolutePath = (...parts: string[]): string => forward(resolve(...parts));
export const relativePath = (from: string, to: string): string => forward(relative(from, to));
export const isInside = (path: string, folder: string): boolean => `${path}/`.startsWith(folder.replace(/\/?$/, "/"));

export const PAGE_EXTENSION = /\.(mdx?|markdown)$/i;
