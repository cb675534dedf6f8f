export interface SearchResult {
  page: string;
  /** The page, with the anchor of the section that matches best. */
  url: string;
  title: string;
  section?: string;
  /** The labels above the page, from its tab down. */
  place?: string[];
  /** Plain text, in which every second part matches the query. */
  excerpt: string[];
  /** The words of the query that the page lacks, if any. */
  missing?: string[];
}

export interface SearchAnswer {
  query: string;
  /** What was searched for, if a word that the site lacks was taken for another. */
  corrected?: string;
  total: number;
  results: SearchResult[];
  /** Whether pages with other forms of the word are held back, because just one page has the word itself. */
  hasSimilar: boolean;
  /** Whether no page has all the words, so that the results are those with most of them. */
  isPartial?: boolean;
}

export interface SearchRequest {
  query: string;
  /** The results to read: those before `limit`, from `start` on. */
  start?: number;
  limit: number;
  withSimilar: boolean;
}
