/** Far above what real documentation needs. They keep a stray file from exhausting time or memory. */
export const LIMITS = {
  fileBytes: 5_000_000,
  /** For a file that pages are made from, such as the spec of an API. */
  dataBytes: 200_000_000,
  /** For folders, URLs, Markdown blocks, HTML, frontmatter, tables of contents and menus. */
  depth: 100,
  /** Empty cells that the tables of one page may add to their short rows. */
  addedCells: 1_000_000,
  /** Ways to one folder through symbolic links. Folders that each link twice to the next double them. */
  waysToFolder: 1000,
  yamlAliases: 100,
  frontmatterBytes: 200_000,
  /** Sidebar rows in all trees, counting a page once for each place it has. */
  treeItems: 500_000,
} as const;

/** Whether anything lies more than `LIMITS.depth` levels below `root`. Does not recurse. */
export function tooDeep<T>(root: T, childrenOf: (node: T) => readonly T[] | undefined): T | undefined {
  let level = [root];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > LIMITS.depth) return level[0];
    const below: T[] = [];
    for (const node of level) for (const child of childrenOf(node) ?? []) below.push(child);
    level = below;
  }
  return undefined;
}

export const tooDeepFault = (what: string): string => `${what} is nested more than ${LIMITS.depth} levels deep.`;
