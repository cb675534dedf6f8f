// What search knows of a language: the forms of its words, and which of them say little.
import { fold, type Stemmer } from "../../base/search/terms";

/** The words of a question that the lists of `stopword` lack. All but the English ones are model-translated. */
const ASKING: Record<string, string> = {
  ar: "كيف يمكنني أستخدم استخدام أين",
  cs: "jak mohu můžu použít používat najdu funguje",
  da: "hvordan bruger bruge finder virker",
  de: "wie kann verwende verwenden benutze benutzen nutze nutzen finde funktioniert",
  en: `when why does doing will shall may not no so its there's what's where's how's can't don't doesn't isn't i'm
    use using used find work works want need know tell explain please docs documentation`,
  es: "cómo dónde cuándo cuál es son puedo puede se usar uso usa utilizar encuentro funciona hago hacer",
  fa: "چگونه چطور کجا چیست استفاده کنم",
  fr: "comment pourquoi quand quoi puis peux peut utiliser trouver fonctionne",
  he: "איך כיצד איפה להשתמש משתמשים",
  hi: "कैसे क्या कहाँ क्यों उपयोग करूँ करें",
  id: "bagaimana cara menggunakan memakai",
  it: "come cosa dove perché posso si usare uso usa utilizzare trovo funziona",
  ja: "どう どの どこ 何 なぜ 方法 使う 使い方 方 使 すれ いい とは には",
  ko: "어떻게 방법 사용 사용법 하나요",
  nl: "hoe waar waarom gebruik gebruiken vind werkt",
  pl: "jak mogę użyć używać znajdę działa",
  pt: "como onde qual posso usar uso utilizar encontro funciona faço fazer",
  ru: "как почему зачем могу использовать найти работает такое",
  sv: "hur använder använda hittar fungerar",
  tr: "nasıl nedir nerede kullanırım kullanılır çalışır",
  uk: "як чому де можу використовувати використати знайти працює таке",
  vi: "làm sao thế nào cách dùng",
  zh: "如何 怎么 怎麼 怎样 怎樣 什么 什麼 哪里 哪裡 为什么 為什麼 使用 可以 能 要 嗎",
};

const languageOf = (tag: string) => new Intl.Locale(tag).language;
const NORWEGIAN = /^n[bno]$/;

export function smallWordsOf(tags: string[]): string[] {
  const languages = new Set(tags.map(languageOf).map((language) => (NORWEGIAN.test(language) ? "nb" : language)));
  // Its lists are named by three letters, such as "deu", which a locale shortens.
  const lists = Object.entries<string[]>(require("stopword")).flatMap(([name, words]) =>
    /^[a-z]{3}$/.test(name) && languages.has(languageOf(name)) ? words : [],
  );
  const asking = [...languages].flatMap((language) => ASKING[language]?.split(/\s+/) ?? []);
  return [...new Set([...lists, ...asking].map(fold))];
}

/** The file of the language's stemmer, if there is one. */
export function stemmerFile(tag: string): string | undefined {
  const language = languageOf(tag);
  const english = new Intl.DisplayNames("en", { type: "language" }).of(language)!.toLowerCase();
  try {
    return require.resolve(
      `@orama/stemmers/${NORWEGIAN.test(language) ? "norwegian" : language === "hi" ? "indian" : english}`,
    );
  } catch {
    return undefined;
  }
}

export function stemmerOf(tag: string): Stemmer {
  const file = stemmerFile(tag);
  return file ? require(file).stemmer : (word) => word;
}
