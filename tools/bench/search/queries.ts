// What readers type, made from a site's own pages. The same site gives the same queries.
import { seeded } from "../../../e2e/plugin/support/pages";
import { sectionsOf } from "../../../plugins/gatsby-plugin-docs-navigation/publish/search/files";
import type { SearchedPage } from "../../../plugins/gatsby-plugin-docs-navigation/publish/search/pages";

export type Query = [text: string, url: string];

const QUESTIONS = ["how do i use …", "what is …", "where can i read about …", "how does … work?", "explain … to me"];

/** The texts that stand for one page alone, each with that page. Of more than `most`, so many, evenly spread. */
function unique(pages: SearchedPage[], textsOf: (page: SearchedPage) => string[], most: number): Query[] {
  const holders = new Map<string, string | null>();
  for (const page of pages)
    for (const text of new Set(textsOf(page).map((each) => each.toLowerCase())))
      holders.set(text, holders.has(text) ? null : page.url);
  const all = [...holders].filter((entry): entry is Query => entry[1] !== null && /\p{L}{4}|\p{Lo}{2}/u.test(entry[0]));
  const count = Math.min(all.length, most);
  return Array.from({ length: count }, (_, index) => all[Math.floor((index * all.length) / count)]!);
}

const headingsOf = ({ title, html }: SearchedPage) => [title, ...sectionsOf(html).map(([, heading]) => heading)];
const wordsOf = ({ title, description, keywords, html }: SearchedPage) =>
  [title, description, ...keywords, ...sectionsOf(html).flatMap(([, ...texts]) => texts)]
    .join(" ")
    .match(/[\p{L}\p{N}]{3,}/gu) ?? [];

/** In any word of four letters or more, any letter is dropped or swapped with the next. */
function mistyped(text: string, below: (limit: number) => number): string {
  const words = [...text.matchAll(/\p{L}{4,}/gu)];
  const word = words[below(words.length)];
  if (!word) return text;
  const at = word.index + below(word[0].length - 1);
  const swapped = text.slice(0, at) + text[at + 1] + text[at] + text.slice(at + 2);
  return below(2) && swapped !== text ? swapped : text.slice(0, at) + text.slice(at + 1);
}

/** A link that shows only its own address says nothing of what readers would type. */
const isAddress = (text: string) => /^(https?:|\.*\/)\S*$|^\S+\.(mdx?|html)$/.test(text);

export function queriesOf(pages: SearchedPage[]) {
  const below = seeded(7919);
  const headings = unique(pages, headingsOf, 500);
  return {
    typos: headings.map(([text, url]): Query => [mistyped(text, below), url]),
    questions: headings.map(([text, url], at): Query => [
      QUESTIONS[at % QUESTIONS.length]!.replace("…", () => text),
      url,
    ]),
    links: unique(pages, ({ links }) => links.filter((text) => !isAddress(text)), 500),
    titles: unique(pages, ({ title }) => [title], 2000),
    words: unique(pages, wordsOf, 2000),
  };
}
