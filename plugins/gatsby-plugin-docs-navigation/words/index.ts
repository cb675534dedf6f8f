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

/** Empty for English, and undefined for a language that has none here. */
export function wordsOf(tag: string): Record<string, string> | undefined {
  const { language, script, region } = new Intl.Locale(tag).maximize();
  if (language === "en") return {};
  return (
    SHIPPED.get(language === "pt" ? `pt-${region === "BR" ? region : "PT"}` : language) ??
    SHIPPED.get(`${language}-${script}`)
  );
}
