// Where the script in the head leaves the keys that it kept.

export interface EarlyKeys {
  /** Undefined while search has not been asked for. */
  query?: string;
  isOver?: boolean;
}

export type EarlyKeysHolder = { docsEarlyKeys?: EarlyKeys };

const early = () => (globalThis as EarlyKeysHolder).docsEarlyKeys ?? {};

/** What was typed into a search that could not open yet, with a line break at its end for Enter. */
export const earlyQuery = (): string | undefined => early().query;

export const endEarlyKeys = (): void => void Object.assign(early(), { isOver: true, query: undefined });
