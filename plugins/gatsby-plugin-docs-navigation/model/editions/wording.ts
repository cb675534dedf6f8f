import type { Problems } from "../../base/problems";
import type { Content, PageSource } from "../../content/types";
import type { Language } from "../../formats/editions";
import { API_PHRASES, BLOG_PHRASES, PHRASES, wordsOf } from "../../words";
import type { Wording } from "../pages/page";

const OF_APIS = new Set<string>(API_PHRASES);

/** The layout's words in a language, with the owner's over ours. */
export function wordsFor({ tag, words, place }: Language, problems: Problems): Record<string, string> {
  const shipped = wordsOf(tag);
  const missing = shipped ? [] : PHRASES.filter((phrase) => !Object.hasOwn(words, phrase) && !OF_APIS.has(phrase));
  if (missing.length > 0)
    problems.advise(
      place,
      `${missing.length} of the layout's words, such as "${missing[0]}", stay English in "${tag}".`,
      'Give the language its "words". The files in the plugin\'s folder words/ list them all.',
    );
  // Any other key may be a text of the site's own.
  for (const key of Object.keys(words).filter((each) => !PHRASES.includes(each))) {
    const meant = problems.nearest(key, PHRASES, key.length > 7 ? 1 : 0);
    if (meant) problems.advise(place, `The layout has no words "${key}".`, `Did you mean "${meant}"?`);
  }
  return { ...shipped, ...words };
}

/** The words that every page of a language carries. Those of a blog and an API are in their bodies already. */
export const layoutWords = (words: Record<string, string>, language?: Language): Record<string, string> =>
  Object.fromEntries(
    Object.entries(words).filter(
      ([phrase]) => !(BLOG_PHRASES.includes(phrase) || OF_APIS.has(phrase)) || Object.hasOwn(language!.words, phrase),
    ),
  );

const labelOf = ({ document: { settings, firstHeading } }: PageSource) =>
  settings.label?.value ?? settings.title ?? firstHeading;

/** Translates the titles that no file of the language gives. */
export function wordingFor({ labels }: Language, words: Record<string, string>, content: Content): Wording {
  const translatedFiles = new Set(content.tablesOfContents.flatMap((each) => (each.isTranslation ? each.file : [])));
  const translatedNames = new Set(
    content.categoryFiles.flatMap((each) => (each.isTranslation && each.settings.name) || []),
  );
  const byPath = new Map([...labels].map(([path, label]) => [path.replace(/^\/|\/$/g, ""), label]));
  return (text, page, file) => {
    const source = page?.source?.isTranslation ? page.source : undefined;
    const own = source && labelOf(source);
    if (file ? translatedFiles.has(file) : page && (text === own || translatedNames.has(text))) return text;
    const isFolder = page && (page.children.length > 0 || page.tableOfContents);
    const given = (isFolder && byPath.get(page.key)) || labels.get(text);
    if (given) return given;
    // A title that a list gave to a page, or that only repeated the original's, yields to the translation's.
    if (page && file && (isFolder ? translatedNames.has(page.label.value) : own)) return page.label.value;
    if (own && source.original && text === labelOf(source.original)) return own;
    return (/^(Home|Documentation)$/.test(text) && words[text]) || text;
  };
}

/** Words that the build itself puts into a body, each between what tells it from an author's. */
const IN_BODIES =
  /(?<="footnote-label"[^}]*\},")Footnotes(?=")|(?<="aria-label":")(?:Back to reference(?= \d)|(?:Not d|D)one(?="))|(?<=\["summary",null,")Details(?="\])/g;

export function withBodyWords(page: PageSource, words: Record<string, string>): PageSource {
  const { document } = page;
  if (!/Footnotes|one"|"Details"/.test(document.body)) return page;
  const reword = (json: string) => json.replace(IN_BODIES, (text) => JSON.stringify(words[text] ?? text).slice(1, -1));
  const excerpt = document.excerpt && reword(document.excerpt);
  return { ...page, document: { ...document, body: reword(document.body), excerpt } };
}
