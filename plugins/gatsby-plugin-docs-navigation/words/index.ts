// The layout's words, by their English text. All are model-translated.
import ar from "./ar.json";
import cs from "./cs.json";
import da from "./da.json";
import de from "./de.json";
import es from "./es.json";
import fa from "./fa.json";
import fr from "./fr.json";
import he from "./he.json";
import hi from "./hi.json";
import id from "./id.json";
import it from "./it.json";
import ja from "./ja.json";
import ko from "./ko.json";
import nl from "./nl.json";
import pl from "./pl.json";
import ptBR from "./pt-BR.json";
import ptPT from "./pt-PT.json";
import ru from "./ru.json";
import sv from "./sv.json";
import tr from "./tr.json";
import uk from "./uk.json";
import vi from "./vi.json";
import zhHans from "./zh-Hans.json";
import zhHant from "./zh-Hant.json";

export const SHIPPED = new Map<string, typeof fr>(
  Object.entries({
    ar,
    cs,
    da,
    de,
    es,
    fa,
    fr,
    he,
    hi,
    id,
    it,
    ja,
    ko,
    nl,
    pl,
    "pt-BR": ptBR,
    "pt-PT": ptPT,
    ru,
    sv,
    tr,
    uk,
    vi,
    "zh-Hans": zhHans,
    "zh-Hant": zhHant,
  }),
);

export const PHRASES = Object.keys(fr);

/** The build puts these into a blog's pages, so no browser needs them. */
export const BLOG_PHRASES = [
  "Newer",
  "Older",
  "Read more",
  "Archive",
  "Tags",
  "Authors",
  "Posts tagged “{name}”",
  "Posts by {name}",
  "{title}, page {number}",
];

/** The same for the reference of an API. */
export const API_PHRASES = [
  "Try it",
  "Send",
  "Server",
  "Servers",
  "Authorization",
  "No authorization",
  "Scopes",
  "Username",
  "Password",
  "Path parameters",
  "Query parameters",
  "Headers",
  "Cookies",
  "Request",
  "Request body",
  "Response",
  "Responses",
  "Callbacks",
  "Webhooks",
  "Operations",
  "Schemas",
  "Properties",
  "One of",
  "Any of",
  "Allowed values",
  "Default",
  "Example",
  "required",
  "deprecated",
  "read-only",
  "write-only",
  "More information",
  "License",
  "Terms of service",
  "Contact",
  "A browser cannot send cookies from this form.",
  "The server answered with a redirect. It was not followed, so your credentials went nowhere else.",
  "The browser got no answer that it may read. The server may be out of reach, or may not allow requests from {origin} (CORS).",
] as const;

export type ApiPhrase = (typeof API_PHRASES)[number];

/** Empty for English, and undefined for a language that has none here. */
export function wordsOf(tag: string): Record<string, string> | undefined {
  const { language, script, region } = new Intl.Locale(tag).maximize();
  if (language === "en") return {};
  return (
    SHIPPED.get(language === "pt" ? `pt-${region === "BR" ? region : "PT"}` : language) ??
    SHIPPED.get(`${language}-${script}`)
  );
}
