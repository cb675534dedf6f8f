// Where the script in the head leaves the keys that it kept.

const early = () => (globalThis as { docsEarlyKeys?: { query?: string; isOver?: boolean } }).docsEarlyKeys ?? {};

/** What was typed into a search that could not open yet, with a line break at its end for Enter. */
export const earlyQuery = (): string | undefined => early().query;

export const endEarlyKeys = (): void => void Object.assign(early(), { isOver: true, query: undefined });
