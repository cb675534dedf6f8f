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
  /** Past the results that have been read, it may be too high. */
  total: number;
  results: SearchResult[];
  /** Whether pages with other forms of the word are held back, because just one page has the word itself. */
  hasSimilar: boolean;
}

/** What Pagefind keeps of a page. */
export interface Fragment {
  raw_url: string;
  content: string;
  /** With entities, and in some languages with a zero-width space between words. */
  raw_content: string;
  excerpt: string;
  meta: { title: string };
  anchors: { id: string; text?: string; location: number }[];
  sub_results: { url: string; title: string; excerpt: string; locations: number[] }[];
}

export interface Hit {
  id: string;
  data(): Promise<Fragment>;
}

export interface Pagefind {
  search(query: string | null, options?: { filters: Record<string, string> }): Promise<{ results: Hit[] }>;
  destroy(): Promise<void>;
}
