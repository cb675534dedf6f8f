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
}

export interface SearchAnswer {
  query: string;
  total: number;
  results: SearchResult[];
}
